import { write } from '../engine/write.js';
import { clone, equal, isEmpty } from '../data/values.js';
import type { Group } from './group.js';

/** Takes in a choice that is no edit, so that a baseline which was only found follows it. */
function adoptChoice(group: Group): boolean {
  const { field, state } = group;
  const follows = !state.edited && equal(state.baseline, state.found);
  group.read(false);
  if (follows) state.baseline = state.found = clone(field.value);
  return follows;
}

/** Keeps a select's choice while its options change, and restores it when its option comes back. */
export function followOptions(group: Group): void {
  const { field, element } = group;
  if (field.state.binding !== group || field.isGone) return;
  const choice = group.wanted ?? field.value;
  const offered = new Set([...element.options!].map(({ value }) => value));
  const isWaiting = group.wanted !== undefined && equal(group.wanted, field.value);

  if (!isEmpty(choice) && (isWaiting || [choice].flat().every((item) => offered.has(`${item}`)))) {
    if (!write(field, choice)) field.engine.unwritten.add(field);
  } else if (!adoptChoice(group)) group.wanted = isEmpty(choice) ? undefined : choice;
}

/** Takes in what Svelte's `bind:value` did to a select, which it sets only after the form attaches. */
export function followBinding(group: Group): void {
  const { field, state, element } = group;
  if (field.state.binding !== group || !('__value' in element)) return;
  state.baseline = group.coerce(state.baseline);
  state.found = group.coerce(state.found);
  // Bound to the form's own value, it may have found no option for the text of a number.
  if (isEmpty(group.shown()) || group.wanted !== undefined) field.engine.unwritten.add(field);
  else adoptChoice(group);
  field.engine.recheck(field);
}
