import { clone, equal, isContainer, isEmpty } from '../../data/values.js';
import type { Field } from '../field.js';

/** Whether a field is one value, as opposed to a mere container of other fields. */
export const isLeaf = (field: Field): boolean =>
  field.state.isOneValue || !isContainer(field.value);

const isOneValue = ({ state }: Field): boolean => state.isOneValue;

/** Whether a field is only a part of another's value, as one tick of a checkbox group is. */
export const isPart = ({ state, parent }: Field): boolean =>
  !state.binding && !!parent?.closest(isOneValue);

function differs(field: Field): boolean {
  const { engine, name, value, state } = field;
  const { baseline } = state;
  // A value that went with its control is no edit, but one that a widget has cleared is.
  if (value === undefined) return state.isOneValue && !field.isGone && !isEmpty(baseline);
  const { equals } = engine.options;
  try {
    if (equals) return !equals(clone(value), clone(baseline), name);
  } catch (error) {
    console.error(error);
  }
  return !(state.binding ? state.binding.same(value, baseline) : equal(value, baseline));
}

/** Whether the `dirty` record names a field. It names a list only for its rows' number or order. */
export function countsAsDirty(field: Field): boolean {
  const { state, value } = field;
  if (isPart(field)) return false;
  if (isLeaf(field)) return differs(field);
  if (!Array.isArray(value)) return false;
  if (!Array.isArray(state.baseline)) return !!state.manager && value.length > 0;
  return value.length !== state.baseline.length || !!state.reordered;
}

/** Whether a field differs from its baseline, in itself or in a field below it. */
export const isDirty = (field: Field): boolean =>
  isLeaf(field) ? differs(field) : field.all().some(countsAsDirty);
