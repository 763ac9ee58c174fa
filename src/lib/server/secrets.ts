import { nameFor } from '../rules/conditions.js';
import { isSecret } from '../rules/secrets.js';
import type { InputField } from '../definition/input-field.js';
import { checksAt } from '../definition/plan.js';

function matchesIn(field: InputField, found: string[][] = []): string[][] {
  for (const {
    rule,
    params: [other]
  } of field.plan.checks) {
    if (rule === 'match' && other) found.push([field.name, nameFor(other, field.name)]);
  }
  field.children?.forEach((child) => matchesIn(child, found));
  return found;
}

/** Tells the secrets of a post by name. Those include each field that a secret must match. */
export function secretNames(
  form: InputField,
  isMarked: (name: string) => boolean
): (name: string) => boolean {
  const matched = new Set<string>();
  const isSecretName = (name: string): boolean =>
    isSecret(
      name,
      (other) => checksAt(form.plan, other),
      (other) => matched.has(other) || isMarked(other)
    );
  const matches = matchesIn(form);
  for (let known = -1; known < matched.size;) {
    known = matched.size;
    for (const [name, other] of matches) if (isSecretName(name)) matched.add(other);
  }
  return isSecretName;
}
