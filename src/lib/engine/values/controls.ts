import { clone, equal } from '../../data/values.js';
import type { Binding } from '../binding.js';
import type { FieldState } from '../field-state.js';
import type { Field } from '../field.js';
import { valueChanged, wakeReaders } from './place.js';
import { discard, markOrder, move, type Move } from './rows.js';
import { rewriteControls, write } from './write.js';

/**
 * Where the content of a field's first controls comes from. The field's own value wins over `markup`,
 * and over what is `stale`, as in a control that was drawn anew. It loses to `input` from a person or
 * the page, to a `widget` that brings its value along, and to a widget's first `choice`, which is an edit.
 */
export type Origin = 'markup' | 'stale' | 'input' | 'widget' | 'choice';

/** Gives a field its first controls, which show `shown`, and settles whose value counts. */
export function controlsFound(
  field: Field,
  binding: Binding,
  shown: unknown,
  origin: Origin
): void {
  const { state, value } = field;
  const isEdit = origin === 'choice';
  state.bind(binding, origin === 'input' && state.baseline === undefined);
  // Markup that was rendered from the form's own value says nothing of the control's default.
  const isEcho = isEdit || (value !== undefined && equal(shown, binding.coerce(value)));
  if (state.preset === undefined || origin !== 'stale')
    state.preset = isEcho ? binding.blank : shown;
  state.baseline = state.baseline === undefined ? state.preset : binding.coerce(state.baseline);
  if (origin !== 'markup' && origin !== 'stale') write(field, clone(shown), isEdit);
  else if (value === undefined) write(field, clone(state.baseline));
  rewriteControls(field);
}

/** The markup or the validity of a field's controls has changed. */
export function controlsChanged(field: Field, takesSecret?: boolean): void {
  const { engine, state } = field;
  if (takesSecret) state.secret = true;
  field.version++;
  wakeReaders(field.readers);
  // What is in a disabled field is disabled with it.
  for (const inner of field.all()) engine.recheck(inner);
}

/** Takes in what a field's controls hold. `isNews` marks a change that leaves the value as it is. */
export function controlsRead(
  field: Field,
  shown: unknown,
  isEdit: boolean,
  isNews?: boolean
): void {
  const { engine, state } = field;
  if (isNews) valueChanged(field, isEdit);
  const changed = (shown !== field.value && write(field, shown, isEdit)) || isNews;
  if (changed && isEdit) engine.submit?.sent?.retyped.add(state);
  engine.unwritten.delete(field);
}

/** A field's controls have put its value their own way. That is no edit, so its baseline follows. */
export function controlsTidied(field: Field, shown: unknown): void {
  const { state, value } = field;
  if (value instanceof Date) state.givenDate = { date: value, text: shown };
  if (equal(state.baseline, state.binding!.coerce(value))) state.baseline = shown;
  write(field, shown);
}

/** The page has made a choice in a control. Returns whether the baseline, being only found, follows. */
export function controlsChose(field: Field, shown: unknown): boolean {
  const { state } = field;
  const binding = state.binding!;
  state.baseline = binding.coerce(state.baseline);
  state.preset = binding.coerce(state.preset);
  const follows = !state.isEdited && equal(state.baseline, state.preset);
  write(field, shown);
  field.engine.recheck(field);
  if (follows) state.baseline = state.preset = clone(shown);
  return follows;
}

/** The last control of a state has gone. Its value stays, unless `controlsLost` follows. */
export function controlsReleased(state: FieldState): void {
  state.unbind(state.field.engine.live ? 'data' : 'detached');
  controlsChanged(state.field);
}

/** Takes away what a field had for its last control's sake, and its row if that is now bare. */
function drop(field: Field): void {
  const { engine, state } = field;
  const isBare = (row: Field): boolean => !row.all().some((inner) => inner.state.binding);
  let row: Field | undefined;
  for (let above = field; above.parent; above = above.parent) {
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
  if (state.baseline !== state.preset) field.state.baseline = state.baseline;
  // An object that only held controls goes with the last of them.
  const isSpent = ({ parent, isRow, state, value }: Field): unknown =>
    parent && !isRow && state.baseline === undefined && equal(value, {});
  for (let above = field.parent!; isSpent(above); above = above.parent!) write(above, undefined);
}

/** The page has removed the controls of some fields, and renamed those of others. */
export function controlsLost(removed: Field[], renamed: Move[]): void {
  removed.forEach(drop);
  move(renamed);
  for (const [from] of renamed) if (from.isRow) from.engine.edits.add(from.parent!);
  const rows = removed.flatMap((field) => field.closest(({ isRow }) => isRow) ?? []);
  new Set(rows.map((row) => row.parent!)).forEach(markOrder);
}
