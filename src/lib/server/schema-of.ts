import { hasRule } from '../rules/check.js';
import type { SharedOptions } from '../rules/definition.js';
import type { ReadsJson, SchemaCall } from '../rules/schema-fields.js';
import { asTyped, countRowValues, typesAt } from '../schema/posted.js';

/** What a definition's schemas tell about a post. */
export interface PostSchema {
  /** Whether any check of the whole form is a schema. */
  exists: boolean;
  /** Whether the schema has a field. Only `fromSchema` can tell. */
  has?(path: string[]): boolean;
  /** The types that the schemas take at a path. It is empty if none says. */
  typesAt(path: string[]): string[];
  /** Whether a schema marks a field as a secret. */
  isSecret(name: string): boolean;
  /** Whether a key of a JSON body is a property's name, and not a dotted path. */
  isKey?(key: string): boolean;
  /** How many values the rows in some input stand for. */
  countRowValues?(input: unknown): number;
  /** The part of some input that may go back to the page. */
  asTyped?(input: unknown, source: SchemaCall['source']): unknown;
}

/** Gathers that from `fromSchema` and `jsonSchema`. Other checks tell nothing. */
export function schemaOf({ '~fields': fields, validate = [] }: SharedOptions): PostSchema {
  const checks = [validate].flat();
  const readers = checks.flatMap((check) => (check as Partial<ReadsJson>)['~json'] ?? []);
  if (fields) {
    readers.push({
      isKey: (key) => !!typesAt(fields, [key]),
      typesAt: (path) => typesAt(fields, path),
      isSecret: (name) => hasRule(fields.at(name)?.checks ?? [], 'secret')
    });
  }
  return {
    exists: checks.some((check) => '~standard' in check),
    has: fields && ((path) => !!typesAt(fields, path)),
    typesAt: (path) => readers.flatMap((reader) => reader.typesAt(path) ?? []),
    isSecret: (name) => readers.some((reader) => reader.isSecret(name)),
    isKey: readers.length ? (key) => readers.some((reader) => reader.isKey(key)) : undefined,
    countRowValues: fields && ((input) => countRowValues(fields, input)),
    asTyped: fields && ((input, source) => asTyped(fields, input, source))
  };
}
