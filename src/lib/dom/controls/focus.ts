import type { FieldView } from '../../engine/index.js';
import { native } from '../../platform/native.js';
import type { Page } from '../page/page.js';
import { byPageOrder, CANDIDATES } from './control.js';
import { groupOf, groupsIn, type Group } from './group.js';

/** The groups that stand for a field: its own, that of the list it is an item of, or those in it. */
export const groupsFor = (field: FieldView): Group[] => groupsIn(field.closest(groupOf) ?? field);

/** Moves the focus to the first control in page order that takes it, and returns whether one did. */
export const focusFirst = (groups: Group[]): boolean =>
  groups.sort((a, b) => byPageOrder(a.element, b.element)).some((group) => group.focus());

/** The groups on the page that stand for a field which shows an error, in page order. */
export function invalidGroups({ engine, groups, tree, root }: Page): Group[] {
  const invalid = new Set(
    [...engine.errors.keys()].flatMap((name) => groupsFor(engine.root.at(name)))
  );
  const elements = (tree === root ? native(root) : tree).querySelectorAll(CANDIDATES);
  return [...new Set([...elements].map((element) => groups.get(element)!))].filter((group) =>
    invalid.has(group)
  );
}
