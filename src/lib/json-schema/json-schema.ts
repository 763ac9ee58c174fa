import type { StandardSchemaV1 } from '@standard-schema/spec';
import { SchemaDocument, type Schemas } from './document.js';
import type { JsonSchema } from './node.js';
import { toStandardSchema } from './standard.js';

/** What `jsonSchema` takes besides the schema. */
export interface JsonSchemaOptions {
  /** The other documents that its `$ref`s name, by address. Nothing is ever fetched. */
  schemas?: Schemas;
}

/**
 * Turns a JSON Schema into a Standard Schema for the `validate` option. It converts form text to the
 * schema's types and leaves out blank optional fields. A mistake in the schema throws at once.
 */
export function jsonSchema<Output = Record<string, unknown>>(
  schema: JsonSchema,
  { schemas = {} }: JsonSchemaOptions = {}
): StandardSchemaV1<Record<string, unknown>, Output> {
  return toStandardSchema(new SchemaDocument(schema, Object.entries(schemas)));
}
