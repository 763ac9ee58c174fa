import { getAt, isContainer } from '../data/values.js';
import { isMark } from '../json-schema/marks.js';
import type { Shared } from './context.js';

/** Whether a field's value has nothing but blanks, unticked boxes and marks. */
export function isUnanswered(value: unknown): boolean {
  if (!isContainer(value)) return value == null || value === '' || value === false;
  return Object.keys(value).every((key) => isMark(key) || isUnanswered(value[key]));
}

/**
 * Blanks the `false` of each checkbox that had no initial value and was left alone. In a schema of
 * settings, an option that is absent often means something else than one that is off.
 */
export function blankUnanswered(values: unknown, { form, unsetBoxes }: Shared, prefix = ''): void {
  for (const { name } of unsetBoxes) {
    if (!name.startsWith(prefix) || form.field(name).dirty) continue;
    const keys = name.slice(prefix.length).split('.');
    const key = keys.pop()!;
    const parent = getAt(values, keys);
    if (isContainer(parent) && parent[key] === false) parent[key] = '';
  }
}
