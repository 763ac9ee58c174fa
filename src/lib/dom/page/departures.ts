import { equal } from '../../data/values.js';
import { controlsLost, type FieldView } from '../../engine/index.js';
import { isHidden } from '../controls/control.js';
import { groupsIn, type Group } from '../controls/group.js';
import type { Change } from './reconcile.js';
import { redrawingIn } from './redrawing.js';
import { planMoves } from './renames.js';
import { isPresent } from './transitions.js';

/**
 * An unkeyed list adds or removes its last row, and refills the others with no event. The refilled
 * rows are the last ones, so reading can stop at the first that has not changed.
 */
export function readRefilledRows(list: FieldView, length = list.length): void {
  for (let index = length; index--;) {
    const row = list.child(`${index}`);
    const { version } = row;
    for (const group of groupsIn(row)) group.read(false);
    if (row.version === version) return;
  }
}

/** A widget that swaps its hidden input for another has been edited, so its field must not lapse. */
function joinSwapped({ page, arrivals, leaving, targets, expected }: Change, group: Group): void {
  const successors = arrivals.get(group.field);
  const isSwap = !group.controls.some(
    (control) => expected.controls.has(control) || (leaving.has(control) && targets.get(control))
  );
  if (!successors?.every(isHidden) || !isSwap || successors.some((control) => leaving.has(control)))
    return;
  arrivals.delete(group.field);
  group.controls.push(...successors);
  for (const control of successors) page.adopt(control, group);
}

/** Deals with controls that were removed or renamed. */
export function removeControls(change: Change): void {
  const { page, leaving, targets, expected, stale, changed } = change;
  const formerGroups = new Map([...leaving].map((control) => [control, page.groups.get(control)!]));
  const groups = [...new Set(formerGroups.values())].filter(({ isCurrent }) => isCurrent);
  const moves = planMoves(change);
  const moving = new Set(moves.map(([from]) => from));
  const { isReplaced, isAside } = redrawingIn(change);
  const replaced = new Set(groups.filter(isReplaced));
  const aside = new Set(groups.filter(isAside));
  const emptied: FieldView[] = [];

  for (const group of groups) {
    if (replaced.has(group)) stale.set(group.field, group.state.preset);
    else if (!moves.length) joinSwapped(change, group);
  }
  formerGroups.forEach((group, control) => {
    const { field, state, isCurrent } = group;
    const target = targets.get(control);
    // The form has the value where it belongs. The page, following, must not move or take it.
    const follows = !isCurrent || expected.controls.has(control) || replaced.has(group);
    // While a widget stays, taking out one of its hidden inputs is how it drops a choice.
    const isDeselected = isHidden(control) && group.controls.some(isPresent);
    const isKept =
      (group.isKept || aside.has(group)) && !isPresent(control) && !field.isGone && !isDeselected;
    if (!follows && (target ? moving.has(field) : isKept)) return void changed.add(group);

    page.release(control);
    if (target && follows) stale.set(target, state.preset);
    if (!isCurrent || (follows && !field.isGone)) return;
    group.awaited = undefined;
    if (group.controls.length) changed.add(group);
    // A list that code has emptied needs no hidden inputs, and is still there.
    else if (!isHidden(control) || !equal(field.value, [])) emptied.push(field);
  });

  const lists = emptied.flatMap((field) => field.closest(({ isRow }) => isRow)?.parent ?? []);
  controlsLost(emptied, moves);
  if (!moves.length && !expected.controls.size)
    for (const list of new Set(lists)) readRefilledRows(list);
}
