import { isObject } from '../json-schema/node.js';
import type { Shared } from './context.js';
import { valueAt } from './spec.js';

/**
 * Takes out the `false` of each checkbox that had no initial value and was left alone. In a schema
 * of settings, an option that is absent often means something else than one that is off.
 */
export function dropUnanswered(values: unknown, unanswered: Shared['unanswered']): unknown {
  for (const nameOf of unanswered) {
    const keys = nameOf()?.split('.') ?? [];
    const key = keys.pop();
    const parent = valueAt(values, keys);
    if (key && isObject(parent) && parent[key] === false) delete parent[key];
  }
  return values;
}
