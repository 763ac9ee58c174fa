import type { Field } from '../engine/field.js';
import type { Binder } from './binder.js';
import type { Control } from './control.js';
import { groupOf } from './group.js';

/**
 * Works out what moves when controls are renamed: each control's own field, and each row around it
 * whose controls all go to one other row. Nothing moves onto a field whose controls are staying.
 */
export function planMoves(
  binder: Binder,
  leaving: Control[],
  targets: Map<Control, Field | undefined>
): [from: Field, to: Field][] {
  const decided = new Map<Field, Field | undefined>();
  const leavers = new Set(leaving);
  const controlsIn = (field: Field): Control[] =>
    field.all().flatMap((inner) => groupOf(inner)?.controls ?? []);

  function canMove(from: Field, to: Field): boolean {
    const follows = (control: Control): unknown =>
      !control.isConnected ||
      (leavers.has(control) && targets.get(control)?.closest((above) => above === to));
    const makesWay = (control: Control): boolean => !control.isConnected || leavers.has(control);
    const isNested = from.closest((above) => above === to) || to.closest((above) => above === from);
    return !isNested && controlsIn(from).every(follows) && controlsIn(to).every(makesWay);
  }

  const taken = new Set<Field>();
  for (const control of leaving) {
    const { field, state } = binder.groups.get(control)!;
    if (field.state !== state || binder.displaced.has(control)) continue;
    // The page draws such a list from its rows' states, so moving them after it would never end.
    const row = field.closest(({ isRow, parent }) => isRow && parent!.state.manager);
    if (row && !targets.get(control)?.closest((above) => above === row)) continue;
    let [from, to]: (Field | undefined)[] = [field, targets.get(control)];
    for (; from?.parent && to?.parent && from !== to; from = from.parent, to = to.parent) {
      if (decided.has(from) || (from !== field && !(from.isRow && to.isRow))) continue;
      const moves = !taken.has(to) && canMove(from, to);
      decided.set(from, moves ? to : undefined);
      if (moves) taken.add(to);
    }
  }
  return [...decided].filter((pair): pair is [Field, Field] => !!pair[1]);
}
