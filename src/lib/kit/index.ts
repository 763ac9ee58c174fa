export { formAction } from './form-action.js';
export { searchParams } from './search-params.js';

export type { FormActionOptions } from './form-action.js';
export type { SearchParamsOptions } from './search-params.js';
