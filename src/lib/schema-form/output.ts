import { clone, isContainer, merge, mergeNamed, own, type Values } from '../data/values.js';
import { fromFieldKey, isMark, KEY, VALUE } from '../json-schema/marks.js';
import { isObject } from '../json-schema/node.js';
import type { Outline } from '../json-schema/outline.js';

/** Whether any field's name differs from its value's place in the data. */
export const hasMovedNames = (values: unknown): boolean =>
  isContainer(values) &&
  Object.keys(values).some(
    (key) =>
      !isMark(key) &&
      (key === VALUE ||
        key !== fromFieldKey(key) ||
        (own(values, key + KEY) ?? key) !== key ||
        hasMovedNames(values[key]))
  );

/** Data with other data laid over it, as `reset(values)` does. A key with dots may be a property. */
export function overlay(outline: Outline | undefined, data: unknown, some: unknown): unknown {
  if (!isObject(some) || !isObject(data ?? {})) return clone(some);
  const result = clone({ ...(data as Values) });
  for (const [key, value] of Object.entries(some)) {
    if (outline?.possible.keys.has(key) || Object.hasOwn(result, key))
      merge(result, { [key]: value });
    else mergeNamed(result, { [key]: value });
  }
  return result;
}
