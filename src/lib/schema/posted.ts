import { isContainer, own, type Values } from '../data/values.js';
import type { Description } from '../json-schema/description.js';
import type { SchemaCall, SchemaFields } from '../rules/schema-fields.js';
import { caseFor, casesOf, hasEntries, innerOf, isOpen } from './cases.js';
import { containerType, hasDefault } from './convert.js';
import type { DescribedFields } from './from-schema.js';

const rootOf = (fields: SchemaFields): Description => (fields as DescribedFields).root;

/** The types that the schema takes at a path, unless it has no such field. */
export function typesAt(fields: SchemaFields, path: string[]): string[] | undefined {
  const found = path.reduce(innerOf, [rootOf(fields)]);
  return found.length ? found.flatMap(({ types }) => types) : undefined;
}

const sizes = new WeakMap<Description, number>();

/** How many values the conversion makes up for a field that has no input. */
function sizeOf(field: Description): number {
  if (!sizes.has(field)) {
    // An object that requires itself ends there.
    sizes.set(field, 1);
    const totals = casesOf(field).map((one) =>
      [...one.required].reduce((sum, key) => sum + sizeOf(one.property(key)), 0)
    );
    sizes.set(field, Math.max(1, ...totals));
  }
  return sizes.get(field)!;
}

const nesting = new WeakMap<Description, string[]>();

/** The keys under which an object may hold rows or be given more fields. */
function keysToCount(object: Description, value: Values): string[] {
  if (hasEntries(object)) return Object.keys(value);
  if (!nesting.has(object)) {
    const nests = (key: string): boolean => /array|object/.test(`${object.property(key).types}`);
    nesting.set(object, [...object.keys].filter(nests));
  }
  return nesting.get(object)!;
}

/** How many values the rows and records in a post stand for. An empty row is cheap to send. */
export function countRowValues(fields: SchemaFields, input: unknown): number {
  function count(field: Description, value: unknown): number {
    if (!isContainer(value)) return 0;
    const type = containerType(field, value);
    if (!type) return 0;
    const taken = caseFor(field, type, value);
    const keys =
      type === 'array' && Array.isArray(value) ? value.keys() : keysToCount(taken, value);
    let total = 0;
    for (const key of keys) {
      const inner = own(value, `${key}`);
      const isRow = typeof key === 'number';
      const described = isRow ? taken.item(key) : taken.property(key);
      const isRepeated = isRow || (!taken.keys.has(key) && described.sources.length);
      total += Math.max(isRepeated ? sizeOf(described) : 0, count(described, inner));
    }
    return total;
  }
  return count(rootOf(fields), input);
}

/** What a post means by leaving a field out: an unticked box or an empty list, else nothing. */
function cleared(fields: Description[], trail: Description[]): unknown {
  if (fields.every((field) => field.is('boolean'))) return false;
  if (fields.every((field) => field.is('array'))) return [];
  const [field, other] = fields;
  if (other || !field.is('object') || trail.includes(field)) return undefined;
  const entries = [...field.keys]
    .map((key) => [key, cleared([field.property(key)], [...trail, field])])
    .filter(([, value]) => value !== undefined);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/**
 * A post as it was typed, with only what the schema names. What a form cleared is spelled out,
 * or the page would show its default again.
 */
export function asTyped(
  fields: SchemaFields,
  input: unknown,
  source: SchemaCall['source']
): Values {
  function copy(described: Description[], value: unknown): unknown {
    if (!described.length || value === undefined) return undefined;
    const cases = described.flatMap(casesOf);
    if (cases.every((one) => one.is('file'))) return undefined;
    if (Array.isArray(value) && cases.every((one) => one.is('boolean'))) value = value.at(-1);
    if (!isContainer(value) || cases.some(isOpen)) return value;

    const isList = Array.isArray(value) && cases.some((one) => one.is('array'));
    const typed = (isList ? [] : {}) as Values;
    const declared = source || isList ? [] : cases.flatMap((one) => [...one.keys]);
    for (const key of new Set([...Object.keys(value), ...declared])) {
      const inner = innerOf(described, key);
      const given = own(value, key);
      // An object that need not be there, and of which nothing was posted, had nothing to clear.
      const isExpected = (one: Description): boolean =>
        !one.is('object') || hasDefault(one) || cases.some(({ required }) => required.has(key));
      const isCleared = given === undefined && inner.length && inner.every(isExpected);
      const kept = copy(inner, isCleared ? cleared(inner, []) : given);
      if (kept !== undefined && key !== '__proto__') typed[key] = kept;
    }
    return typed;
  }
  return (copy([rootOf(fields)], input) ?? {}) as Values;
}
