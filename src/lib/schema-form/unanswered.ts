import type { Shared } from './context.js';

type Container = Record<string, unknown> | undefined;

/** The value that these keys lead to. */
export const valueAt = (values: unknown, keys: string[]): unknown =>
  keys.reduce(
    (outer, key) => (Object.hasOwn(Object(outer), key) ? (outer as Container)![key] : undefined),
    values
  );

/**
 * Takes out the `false` of each checkbox that had no initial value and was left alone. In a schema
 * of settings, an option that is absent often means something else than one that is off.
 */
export function dropUnanswered(values: unknown, unanswered: Shared['unanswered']): unknown {
  for (const nameOf of unanswered) {
    const keys = nameOf()?.split('.') ?? [];
    const key = keys.pop();
    const parent = valueAt(values, keys) as Container;
    if (key && parent?.[key] === false && !Array.isArray(parent)) delete parent[key];
  }
  return values;
}
