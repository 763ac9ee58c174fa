import type { Field } from '../engine/field.js';
import type { Binder } from './binder.js';
import { CANDIDATES } from './control.js';
import { groupOf, type Group } from './group.js';
import { native } from './native.js';

/** The groups that stand for a field: its own, that of the list it is an item of, or those in it. */
export function groupsFor(field: Field): Group[] {
  const own = field.closest(groupOf);
  return (own ? [own] : field.all()).flatMap((inner) => groupOf(inner) ?? []);
}

/** The groups on the page that stand for a field which shows an error, in page order. */
export function invalidGroups({ engine, groups, scope, root }: Binder): Group[] {
  const invalid = new Set(
    [...engine.errors.keys()].flatMap((name) => groupsFor(engine.root.at(name)))
  );
  const elements = (scope === root ? native(root) : scope).querySelectorAll(CANDIDATES);
  return [...new Set([...elements].map((element) => groups.get(element)!))].filter((group) =>
    invalid.has(group)
  );
}
