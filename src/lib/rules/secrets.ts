import type { Check } from './check.js';
import { inSameRow, toPath } from '../data/names.js';

/** Whether a field's value must stay out of replies, drafts and the inspector. */
export function isSecret(
  name: string,
  checksOf: (name: string) => readonly Check[],
  isSecretControl?: (name: string) => boolean
): boolean {
  // A set visits what is added to it on the way, and each name once, so a cycle of matches ends.
  const related = new Set([name]);
  for (const field of related) {
    if (/passw|pwd|secret|token|cv[cv]/i.test(field) || isSecretControl?.(field)) return true;
    for (const { rule, params } of checksOf(field)) {
      if (rule === 'secret') return true;
      const matched = rule === 'match' && toPath(params[0] ?? '');
      if (matched) related.add(inSameRow(matched.join('.'), field));
    }
    if (field.includes('.')) related.add(field.slice(0, field.lastIndexOf('.')));
  }
  return false;
}
