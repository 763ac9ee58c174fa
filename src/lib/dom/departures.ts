import { isDirty, setBaseline } from '../engine/baseline.js';
import type { Field } from '../engine/field.js';
import { discard, markOrder, move } from '../engine/move.js';
import { write } from '../engine/write.js';
import { clone, equal } from '../data/values.js';
import type { Binder } from './binder.js';
import { isHidden, type Control } from './control.js';
import { groupOf, type Group } from './group.js';
import { planMoves } from './renames.js';

/** Takes away what a field had for its last control's sake, and its row if that is now bare. */
function drop(field: Field): void {
  const { engine, state } = field;
  const isBare = (row: Field): boolean => !row.all().some(groupOf);
  let row: Field | undefined;
  for (let above: Field | undefined = field; above?.parent; above = above.parent) {
    if (!above.isRow) continue;
    if ((above.parent.state.manager && above.value !== undefined) || !isBare(above)) break;
    row = above;
  }

  if (row) {
    if (row.value !== undefined) engine.edits.add(row.parent!);
    return discard(row);
  }
  // In a list that code manages, the row stays although its one control has gone.
  if (field.isRow) return void write(field, null);
  discard(field);
  if (state.baseline !== state.found) field.state.baseline = state.baseline;
  // An object that only held controls goes with the last of them.
  for (
    let above = field.parent!;
    above.parent && !above.isRow && above.state.baseline === undefined && equal(above.value, {});
    above = above.parent
  ) {
    write(above, undefined);
  }
}

/**
 * An unkeyed list adds or removes its last row, and refills the others with no event. The refilled
 * rows are the last ones, so reading can stop at the first that has not changed.
 */
export function readRefilledRows(list: Field, length?: number): void {
  for (let index = length ?? (Array.isArray(list.value) ? list.value.length : 0); index--;) {
    const row = list.child(`${index}`);
    const { version } = row;
    for (const field of row.all()) groupOf(field)?.read(false);
    if (row.version === version) return;
  }
}

/**
 * Deals with controls that were removed or renamed. `targets` has the field that each element which
 * changed belongs to now. Returns the groups that still have controls, but other ones or other names.
 */
export function removeControls(
  binder: Binder,
  leaving: Control[],
  targets: Map<Control, Field | undefined>
): Group[] {
  const { engine, groups, displaced } = binder;
  // Code has put these lists' values where they belong. The page, following, must not move them again.
  const rewritten = [...engine.rewritten].map(
    (list) => [list, clone(list.value), !isDirty(list) && list.state.baseline] as const
  );
  const moves = planMoves(binder, leaving, targets);
  const moving = new Set(moves.map(([from]) => from));
  const changed: Group[] = [];
  const emptied: Field[] = [];

  for (const control of leaving) {
    const group = groups.get(control)!;
    const { field, state } = group;
    const isCurrent = field.state === state && !displaced.has(control);
    // While a widget stays, taking out one of its hidden inputs is how it drops a choice.
    const isDeselected = isHidden(control) && group.controls.some((other) => other.isConnected);
    const isKept = group.isKept && !control.isConnected && !field.isGone && !isDeselected;

    if (isCurrent && (targets.get(control) ? moving.has(field) : isKept)) changed.push(group);
    else {
      binder.release(control);
      if (!isCurrent) continue;
      group.wanted = undefined;
      if (group.controls.length) changed.push(group);
      // A list that code has emptied needs no hidden inputs, and is still there.
      else if (!isHidden(control) || !equal(field.value, [])) emptied.push(field);
    }
  }

  const lists = new Set(
    emptied.flatMap((field) => field.closest(({ isRow }) => isRow)?.parent ?? [])
  );
  for (const field of emptied) drop(field);
  move(moves);
  for (const [from] of moves) if (from.isRow) engine.edits.add(from.parent!);
  for (const [list, value, baseline] of rewritten) {
    write(list, value);
    // After a reset or a new `initial`, the baselines were where they belong too.
    if (baseline) setBaseline(list, baseline);
  }
  for (const list of lists) {
    markOrder(list);
    if (!moves.length && !rewritten.length) readRefilledRows(list);
  }
  return changed;
}
