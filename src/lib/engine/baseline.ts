import { clone, equal, isContainer, isEmpty, own, type Values } from '../data/values.js';
import type { Engine } from './engine.js';
import type { Field } from './field.js';
import { sameRows } from './move.js';
import { dropRuns } from './run.js';
import { write } from './write.js';

/** Whether a field is one value, as opposed to a mere container of other fields. */
const isWhole = (field: Field): unknown => isSetAsOne(field) || !isContainer(field.value);

const isSetAsOne = ({ state }: Field): unknown => state.binding || state.whole;

/** Whether a field is only a part of another's value, as one tick of a checkbox group is. */
export const isPart = ({ state, parent }: Field): boolean =>
  !state.binding && !!parent?.closest(isSetAsOne);

/** Whether a field differs from its baseline, in itself or in a field below it. */
export const isDirty = (field: Field): boolean =>
  isWhole(field) ? differs(field) : field.all().some(countsAsDirty);

function differs(field: Field): boolean {
  const { engine, name, value, state } = field;
  const { baseline } = state;
  // A value that went with its control is no edit, but one that a widget has cleared is.
  if (value === undefined) return !!state.whole && !field.isGone && !isEmpty(baseline);
  const { equals } = engine.options;
  try {
    if (equals) return !equals(clone(value), clone(baseline), name);
  } catch (error) {
    console.error(error);
  }
  return !equal(value, baseline);
}

/** Whether the `dirty` record names a field. It names a list only for its rows' number or order. */
export function countsAsDirty(field: Field): boolean {
  const { state, value } = field;
  if (isPart(field)) return false;
  if (isWhole(field)) return differs(field);
  if (!Array.isArray(value)) return false;
  if (!Array.isArray(state.baseline)) return !!state.manager && value.length > 0;
  return value.length !== state.baseline.length || !!state.reordered;
}

/** Gives a field and those below it their baselines, leaving their values alone. */
export function setBaseline(field: Field, baseline: unknown): void {
  const { state } = field;
  if (isContainer(baseline)) for (const key of Object.keys(baseline)) field.child(key);
  if (baseline === undefined) state.baseline = state.found;
  else state.baseline = state.binding ? state.binding.coerce(baseline) : baseline;
  state.origin = field.key;
  state.reordered = false;
  field.engine.recheck(field);
  field.children?.forEach((child, key) => setBaseline(child, own(baseline, key)));
}

/** Puts the values back to the baseline. Controls that it does not name get what they began with. */
function restore(field: Field, baseline: unknown): void {
  write(field, baseline);
  // A row that the baseline's list lacks is on its way out, and must not be put back.
  const isLeaving = ({ isRow, value, parent }: Field): unknown =>
    isRow && value === undefined && (parent!.value || parent!.state.manager);
  const unnamed = field
    .all()
    .filter(
      (inner) => inner.value === undefined && inner.state.binding && !inner.closest(isLeaving)
    );
  for (const inner of unnamed) write(inner, inner.state.found);
}

/** Clears the messages and flags of a field and those below it, and gives them their baselines. */
export function resetField(field: Field, baseline: unknown): void {
  const { engine } = field;
  for (const inner of field.all()) {
    const { state } = inner;
    state.touched = state.shown = state.edited = state.armed = state.claimed = false;
    state.outside = undefined;
    dropRuns(state);
    // Even an unchanged value is written: its control may hold text that the form never saw.
    if (state.binding) engine.unwritten.add(inner);
    engine.recheck(inner);
  }
  restore(field, baseline);
  setBaseline(field, baseline);
}

/** Resets the whole form, and cancels a submit that is still waiting for its checks. */
export function resetForm(engine: Engine): void {
  engine.era++;
  engine.submitted = false;
  engine.submitCount = 0;
  engine.formVerdicts = [];
  resetField(engine.root, engine.initial);
}

const holdsEdit = (field: Field): unknown => countsAsDirty(field) || field.state.claimed;

function follow(field: Field, baseline: unknown): void {
  const { value } = field;
  if (!field.all().some(holdsEdit)) return restore(field, baseline);
  if (isWhole(field)) return;
  // Once a list has other rows, positions no longer tell which row an edit belongs to.
  if (Array.isArray(value) && (countsAsDirty(field) || !sameRows(value, baseline))) return;
  for (const key of Object.keys(isContainer(baseline) ? baseline : {})) field.child(key);
  field.children?.forEach((child, key) => follow(child, own(baseline, key)));
}

/** Moves the baseline. Fields that were not edited follow it, and edits stay. */
export function moveBaseline(engine: Engine, initial: Values): void {
  follow(engine.root, (engine.initial = initial));
  setBaseline(engine.root, initial);
}
