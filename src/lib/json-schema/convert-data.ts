import { clone, isContainer } from '../data/values.js';
import type { Outline } from './outline.js';
import { isBlank, readValue } from './read-value.js';

/** A copy of an object's entries, each passed through `convert`. */
const mapEntries = (object: object, convert: (value: unknown, key: string) => unknown): object =>
  Object.fromEntries(
    Object.entries(object).flatMap(([key, value]) =>
      value === undefined || key === '__proto__' ? [] : [[key, convert(value, key)]]
    )
  );

/** A copy of data with `undefined` treated as JSON treats it. The validator would throw on it. */
export function toJsonValue(data: unknown): unknown {
  if (Array.isArray(data)) return Array.from(data, toJsonValue);
  return isContainer(data) ? mapEntries(data, toJsonValue) : (clone(data) ?? null);
}

/** Data whose single values are read as their schema's types. Nothing is added, and nothing left out. */
export function convertData(outline: Outline, data: unknown, locale: string | undefined): unknown {
  if (Array.isArray(data))
    return data.map((item, index) => convertData(outline.item(index), item, locale));
  if (isContainer(data)) {
    const taken = outline.given(data);
    return mapEntries(data, (value, key) =>
      convertData((taken.keys.has(key) ? taken : outline.possible).property(key), value, locale)
    );
  }
  if (isBlank(data) || (!(data instanceof Date) && outline.accepts(data))) return data;
  if (outline.is('array')) return [readValue(outline.item(0), data, locale)];
  return readValue(outline, data, locale);
}
