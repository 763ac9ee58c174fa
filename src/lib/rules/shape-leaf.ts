export { hasSchema, takesFiles } from './check.js';
