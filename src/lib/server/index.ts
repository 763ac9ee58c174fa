export { parseForm } from './parse-form.js';
export type { ParseOptions } from './parse-form.js';
export type { Posted } from './posted.js';
export type { Limits } from './limits.js';
export type { Reply } from './reply.js';
export type { Issue } from '../definition/check-values.js';
