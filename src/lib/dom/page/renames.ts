import type { FieldView, Move } from '../../engine/index.js';
import type { Control } from '../controls/control.js';
import { controlsIn } from '../controls/group.js';
import type { Change } from './reconcile.js';
import { isPresent } from './transitions.js';

const isWithin = (field: FieldView | undefined, outer: FieldView): unknown =>
  field?.closest((above) => above === outer);

/**
 * Works out what moves when controls are renamed: each control's own field, and each row around it
 * whose controls all go to one other row. Nothing moves onto a field whose controls are staying.
 */
export function planMoves({ page, leaving, targets, expected }: Change): Move<FieldView>[] {
  const decided = new Map<FieldView, FieldView | undefined>();
  const taken = new Set<FieldView>();

  function canMove(from: FieldView, to: FieldView): boolean {
    const makesWay = (control: Control): boolean => !isPresent(control) || leaving.has(control);
    const follows = (control: Control): unknown =>
      !isPresent(control) || (leaving.has(control) && isWithin(targets.get(control), to));
    const isNested = isWithin(from, to) || isWithin(to, from);
    return !isNested && controlsIn(from).every(follows) && controlsIn(to).every(makesWay);
  }

  for (const control of leaving) {
    const { field, isCurrent } = page.groups.get(control)!;
    if (!isCurrent || expected.controls.has(control)) continue;
    // The page draws such a list from its rows' states, so moving them after it would never end.
    const row = field.closest(({ isRow, parent }) => isRow && parent!.state.manager);
    if (row && !isWithin(targets.get(control), row)) continue;
    let [from, to]: (FieldView | undefined)[] = [field, targets.get(control)];
    for (; from?.parent && to?.parent && from !== to; from = from.parent, to = to.parent) {
      if (decided.has(from) || (from !== field && !(from.isRow && to.isRow))) continue;
      const moves = !taken.has(to) && canMove(from, to);
      decided.set(from, moves ? to : undefined);
      if (moves) taken.add(to);
    }
  }
  return [...decided].filter((pair): pair is Move<FieldView> => !!pair[1]);
}
