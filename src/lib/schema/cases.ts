import { isRowKey } from '../data/names.js';
import { isContainer, isEmpty, own } from '../data/values.js';
import type { Description } from '../json-schema/description.js';
import { readValue } from '../json-schema/read-value.js';

const known = new WeakMap<Description, Description[]>();

/** A description narrowed to each alternative of its unions, but for `null`. With none, itself. */
export function casesOf(field: Description): Description[] {
  if (!known.has(field)) {
    const [union] = field.parts.flatMap((part) => field.openUnions(part));
    const cases = union
      ?.map((node) => field.of([...field.sources, node]))
      .filter(({ forbidden }) => !forbidden)
      .flatMap(casesOf);
    known.set(field, cases?.length ? cases : [field]);
  }
  return known.get(field)!;
}

/** Whether nothing was entered anywhere in a value. */
export const isBlankThroughout = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).every(isBlankThroughout) : isEmpty(value);

/** How well an object fits an alternative. A tag outweighs any number of other properties. */
function fit(object: Description, input: unknown): number {
  let score = 0;
  for (const key of object.keys) {
    const inner = object.property(key);
    const given = own(input, key);
    // A box that is not ticked posts nothing.
    const value = inner.choices && (readValue(inner, given, undefined) ?? false);
    if (inner.choices?.some((choice) => choice.value === value)) score += 1000;
    else if (isEmpty(given)) score -= +object.required.has(key);
    else score += inner.choices ? -1000 : 1;
  }
  return score;
}

/** The alternative of a type that some input fits best. */
export function caseFor(field: Description, type: string, input: unknown): Description {
  const [first = field, ...others] = casesOf(field).filter((one) => one.is(type));
  return others.reduce((best, one) => (fit(one, input) > fit(best, input) ? one : best), first);
}

/** Whether the schema leaves a value's content open, as `unknown` and a bare `object` do. */
export const isOpen = (field: Description): boolean =>
  !field.types.length ||
  (field.is('object') &&
    !field.get('properties') &&
    field.get('additionalProperties') === undefined);

/** Whether an object takes keys that it does not declare, as a record does. */
export const hasEntries = ({ parts }: Description): boolean =>
  parts.some((part) => part.additionalProperties || part.patternProperties);

/** Each description that an inner value has in some alternative of these. `*` is a row. */
export const innerOf = (fields: Description[], key: string): Description[] => [
  ...new Set(
    fields.flatMap(casesOf).flatMap((field) => {
      const isRow = field.is('array') && (key === '*' || isRowKey(key));
      const inner = isRow ? field.item(+key) : field.property(key);
      return inner.sources.length ? inner : isOpen(field) ? field.of([true]) : [];
    })
  )
];
