import {
  clone,
  containerFor,
  equal,
  isContainer,
  isRecord,
  own,
  type Values
} from '../../data/values.js';
import type { Engine } from '../engine.js';
import type { Field } from '../field.js';
import { countsAsDirty, isLeaf } from './dirty.js';
import { sameRows } from './row-identity.js';
import { overwrite, write } from './write.js';

/** Makes a field for each key of a value, where it has none yet. */
function addChildren(field: Field, value: unknown): void {
  if (isContainer(value)) for (const key of Object.keys(value)) field.child(key);
}

/** Gives a field and those below it their baselines, leaving their values alone. */
export function setBaseline(field: Field, baseline: unknown): void {
  const { state } = field;
  const before = state.baseline;
  addChildren(field, baseline);
  if (baseline === undefined) state.baseline = state.preset;
  else state.baseline = state.binding ? state.binding.coerce(baseline) : baseline;
  if (!equal(before, state.baseline)) state.releaseClaim();
  state.baselineKey = field.key;
  state.reordered &&= false;
  field.engine.recheck(field);
  field.children?.forEach((child, key) => setBaseline(child, own(baseline, key)));
}

/** Puts a value into the baselines above a field, so that a reset of any of them restores it. */
function recordAbove({ parent, isRow, key, state }: Field, value: unknown): void {
  const place = isRow ? state.baselineKey : key;
  // A row that was added has no place in its list's baseline.
  if (!parent || !place || place === '__proto__') return;
  const container = (parent.state.baseline = containerFor(parent.state.baseline, place));
  container[place] = value;
  recordAbove(parent, container);
}

/** Makes a value the baseline of one field. */
export function rebase(field: Field, baseline: unknown): void {
  const { baselineKey } = field.state;
  recordAbove(field, baseline);
  setBaseline(field, baseline);
  field.state.baselineKey = baselineKey;
}

/** Gives a field a value that is no edit, and so is its baseline too. Objects merge. */
export function loadValue(field: Field, value: unknown): void {
  if (isRecord(value) && !field.state.isOneValue) {
    for (const key of Object.keys(value)) loadValue(field.child(key), value[key]);
  } else {
    overwrite(field);
    write(field, value);
    rebase(field, clone(value));
  }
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
  for (const inner of unnamed) write(inner, inner.state.preset);
}

/** Clears the messages and flags of a field and those below it, and gives them their baselines. */
export function resetField(field: Field, baseline: unknown = field.state.baseline): void {
  for (const inner of field.all()) {
    inner.state.reset();
    overwrite(inner);
    field.engine.recheck(inner);
  }
  restore(field, baseline);
  setBaseline(field, baseline);
}

/** Resets the whole form, to a new baseline if one is given, and ends whatever waits for checks. */
export function resetForm(engine: Engine, baseline?: Values): void {
  engine.submit?.interrupt();
  engine.wake(false);
  engine.submitted = false;
  engine.submitCount = 0;
  engine.result = undefined;
  engine.formVerdicts = [];
  resetField(engine.root, baseline);
}

const holdsEdit = (field: Field): boolean => countsAsDirty(field) || field.state.isHeld;

function follow(field: Field, baseline: unknown): void {
  const { value } = field;
  if (!field.all().some(holdsEdit)) return restore(field, baseline);
  if (isLeaf(field)) return;
  // Once a list has other rows, positions no longer tell which row an edit belongs to.
  if (Array.isArray(value) && (countsAsDirty(field) || !sameRows(value, baseline))) return;
  addChildren(field, baseline);
  field.children?.forEach((child, key) => follow(child, own(baseline, key)));
}

/** Moves the baseline. Fields that were not edited follow it, and edits stay. */
export function moveBaseline({ root }: Engine, initial: Values): void {
  follow(root, initial);
  setBaseline(root, initial);
}
