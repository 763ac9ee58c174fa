export { parseForm } from './parse-form.js';
export type { InvalidPost, ParseOptions, Posted, ValidPost } from './parse-form.js';
export type { Limits } from './limits.js';
export type { Reply } from './reply.js';
export type { Issue } from '../rules/check-values.js';
