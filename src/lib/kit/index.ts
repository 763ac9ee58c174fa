export { formAction } from './form-action.js';

export type { FormActionOptions } from './form-action.js';
