export { fromAjv } from './from-ajv.js';
export { jsonSchema } from './json-schema.js';

export type { JsonSchema } from './node.js';
