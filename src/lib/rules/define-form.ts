import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { SharedOptions } from './definition.js';
import type { Values } from './values.js';

/** Declares the options that the browser and the server share. */
export function defineForm(options: SharedOptions): SharedOptions & StandardSchemaV1<Values> {
  return {
    ...options,
    '~standard': { version: 1, vendor: 'formwell', validate: () => ({ issues: [] }) }
  };
}
