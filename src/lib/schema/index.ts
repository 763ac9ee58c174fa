export { fromSchema } from './from-schema.js';
