import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isRowKey, toPath } from '../data/names.js';
import type { ReadsJson, SchemaCall } from '../rules/schema-fields.js';
import { convertData, toJsonValue } from './convert-data.js';
import { Conversion } from './convert.js';
import type { SchemaDocument } from './document.js';
import type { Fault } from './fault.js';
import { findFaults } from './find-faults.js';
import { toIssues } from './issues.js';
import { isObject } from './node.js';
import { outlineOf, type Outline } from './outline.js';
import { isSecretIn } from './secrets.js';

function fromForm(outline: Outline, input: unknown, locale: string | undefined): unknown {
  const conversion = new Conversion(locale);
  return isObject(input)
    ? conversion.settle(outline, input).value
    : (conversion.value(outline, input, true) ?? null);
}

function fromData(outline: Outline, input: unknown, locale: string | undefined): unknown {
  const data = toJsonValue(input);
  return outline.accepts(data) ? data : convertData(outline, data, locale);
}

/** A Standard Schema that converts its input to a document's types, and has `judge` validate that. */
export function toStandardSchema<Output>(
  document: SchemaDocument,
  judge: (value: unknown) => Fault[] | Promise<Fault[]> = (value) =>
    findFaults(document, document.root, value)
): StandardSchemaV1<Record<string, unknown>, Output> & ReadsJson {
  const outline = outlineOf(document);

  const validate: StandardSchemaV1.Props<unknown, Output>['validate'] = (input, options) => {
    // Forms always give options, so a call without them has data.
    const { locale, source }: SchemaCall = options?.libraryOptions ?? { source: 'json' };
    const value = (source === 'json' ? fromData : fromForm)(outline, input, locale);
    const conclude = (faults: Fault[]): StandardSchemaV1.Result<Output> =>
      faults.length
        ? { issues: toIssues(faults, outline, value, locale) }
        : { value: value as Output };
    const faults = judge(value);
    return faults instanceof Promise ? faults.then(conclude) : conclude(faults);
  };

  /** `rows.0.qty` is a field's name only where the schema has `rows`, and no such property. */
  function isKey(key: string): boolean {
    const { possible } = outline;
    const head = toPath(key)?.[0] ?? key;
    const holdsFields = (): boolean => /object|array/.test(`${possible.property(head).types}`);
    return possible.keys.has(key) || !possible.keys.has(head) || !holdsFields();
  }

  const typesAt = (path: string[]): string[] =>
    path.reduce(
      (outer, key) =>
        outer.types.includes('array') && isRowKey(key)
          ? outer.item(+key).possible
          : outer.property(key).possible,
      outline.possible
    ).types;

  return {
    '~standard': { version: 1, vendor: 'formwell', validate },
    '~json': { isKey, typesAt, isSecret: (name) => isSecretIn(document, name.split('.')) }
  };
}
