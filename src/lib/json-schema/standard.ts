import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isRowKey, toPath } from '../data/names.js';
import type { ReadsJson, SchemaCall } from '../rules/schema-fields.js';
import { isGroup } from './chosen.js';
import { convertData, toJsonValue } from './convert-data.js';
import { Conversion } from './convert.js';
import type { SchemaDocument } from './document.js';
import type { Fault } from './fault.js';
import { findFaults, type ChosenAt } from './find-faults.js';
import { toIssues } from './issues.js';
import { chosenAt, toMarkedIssues } from './marked-issues.js';
import { Marked } from './marked.js';
import { keysOfName, NEW, VALUE, WAS } from './marks.js';
import { isObject } from './node.js';
import { outlineOf, type Outline } from './outline.js';
import { isSecretIn } from './secrets.js';
import { hasMarks, Unmarked } from './unmark.js';

function fromForm(outline: Outline, input: unknown, locale: string | undefined): unknown {
  const conversion = new Conversion(locale);
  if (!isObject(input) || input instanceof Marked)
    return conversion.value(outline, input, true) ?? null;
  // A list with no rows posts nothing.
  return outline.is('array') && !Object.keys(input).length
    ? []
    : conversion.settle(outline, input).value;
}

/** The values of a `<SchemaForm>`, read by their marks. Those of any other form have none. */
function unmark(outline: Outline, input: unknown): Unmarked | undefined {
  if (!isObject(input) || !hasMarks(input)) return;
  const isWrapped = outline.is('array') || Object.keys(input).some((key) => key.startsWith(VALUE));
  return new Unmarked(input, isWrapped && !isGroup(outline) ? VALUE : '');
}

function fromData(outline: Outline, input: unknown, locale: string | undefined): unknown {
  const data = toJsonValue(input);
  return outline.accepts(data) ? data : convertData(outline, data, locale);
}

/** A Standard Schema that converts its input to a document's types, and has `judge` validate that. */
export function toStandardSchema<Output>(
  document: SchemaDocument,
  judge: (value: unknown, chosenAt?: ChosenAt) => Fault[] | Promise<Fault[]> = (value, chosenAt) =>
    findFaults(document, document.root, value, chosenAt)
): StandardSchemaV1<Record<string, unknown>, Output> & ReadsJson {
  const outline = outlineOf(document);

  const validate: StandardSchemaV1.Props<unknown, Output>['validate'] = (input, options) => {
    // Forms always give options, so a call without them has data.
    const { locale, source }: SchemaCall = options?.libraryOptions ?? { source: 'json' };
    const marked = source ? undefined : unmark(outline, input);
    const convert = source === 'json' ? fromData : fromForm;
    const value = convert(outline, marked ? marked.input : input, locale);
    function conclude(faults: Fault[]): StandardSchemaV1.Result<Output> {
      if (!faults.length && !marked?.failures.length) return { value: value as Output };
      if (marked) return { issues: toMarkedIssues(marked, faults, outline, value, locale) };
      return { issues: toIssues(faults, outline, value, locale) };
    }
    const faults = judge(value, marked && ((path) => chosenAt(marked, path)));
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

  /** The name of an added entry does not tell its key, and `%was` is the page's own to give. */
  const isSecret = (name: string): boolean =>
    name.startsWith(WAS) || name.includes(NEW) || isSecretIn(document, keysOfName(name));

  return {
    '~standard': { version: 1, vendor: 'formwell', validate },
    '~json': { isKey, typesAt, isSecret }
  };
}
