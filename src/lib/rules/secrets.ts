import { hasRule, type Check } from './check.js';
import { nameFor } from './conditions.js';

/**
 * Whether a field's value must stay out of replies, drafts and the inspector. A `match` makes both
 * fields secrets if one is, so `readersOf` names the fields whose checks may match a given one.
 */
export function isSecret(
  name: string,
  checksOf: (name: string) => readonly Check[],
  isSecretControl?: (name: string) => boolean,
  readersOf?: (name: string) => Iterable<string> | undefined
): boolean {
  const matchedBy = (field: string): string[] =>
    checksOf(field).flatMap(({ rule, params: [other] }) =>
      rule === 'match' && other ? nameFor(other, field) : []
    );
  // A set visits what is added to it on the way, and each name once, so a cycle of matches ends.
  const related = new Set([name]);
  for (const field of related) {
    if (/passw|pwd|secret|token|cv[cv]/i.test(field) || isSecretControl?.(field)) return true;
    if (hasRule(checksOf(field), 'secret')) return true;
    for (const matched of matchedBy(field)) related.add(matched);
    for (const reader of readersOf?.(field) ?? [])
      if (matchedBy(reader).includes(field)) related.add(reader);
    if (field.includes('.')) related.add(field.slice(0, field.lastIndexOf('.')));
  }
  return false;
}
