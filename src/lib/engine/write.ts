import { columnOf, isRowKey } from '../data/names.js';
import { clone, containerFor, equal, isContainer, own, type Values } from '../data/values.js';
import { showMode } from './display.js';
import type { Field } from './field.js';
import { alignRows, markOrder, sameRows } from './move.js';

/** Queues the fields whose latest checks read something that has now changed. */
function wake(readers: Map<Field, number> | undefined): void {
  readers?.forEach((round, reader) => reader.round === round && reader.engine.recheck(reader));
  readers?.clear();
}

/** Queues all that depends on a field's value: the field, those above it, and their readers. */
export function valueChanged(field: Field, isEdit?: boolean): void {
  const { engine, state, parent } = field;
  field.snapshot = undefined;
  field.version++;
  engine.recheck(field);
  wake(field.readers);
  if (state.binding) engine.unwritten.add(field);
  if (engine.columns.size) {
    const column = columnOf(field.name);
    wake(engine.columns.get(column)?.readers);
    engine.columns.delete(column);
  }
  if (isEdit) {
    state.edited = state.armed = true;
    state.shown ||= showMode(field) === 'input';
    if (parent) state.outside = undefined;
  }
  if (parent) valueChanged(parent, isEdit);
  else engine.valuesVersion++;
}

/** Makes a field's value a container that can hold `key`. */
function makeRoom(field: Field, key: string): Values {
  // A list that was given as one stays one, even past the numbers that names take as indexes.
  const { value } = field;
  const container =
    Array.isArray(value) && isRowKey(key) && +key <= value.length && key === `${+key}`
      ? (value as unknown as Values)
      : containerFor(value, key);
  if (container !== field.value) place(field, container);
  return container;
}

/** Puts one value, as it is, into its parent's container. */
export function place(field: Field, value: unknown, isEdit?: boolean): void {
  const { engine, key } = field;
  const parent = field.parent!;
  if (key === '__proto__') return;
  const comesOrGoes = (field.value === undefined) !== (value === undefined);

  if (value !== undefined) makeRoom(parent, key)[key] = value;
  else if (comesOrGoes) {
    const container = parent.value as Values;
    delete container[key];
    if (Array.isArray(container)) {
      while (container.length && container.at(-1) === undefined) container.length--;
    }
  }
  field.value = value;

  if (comesOrGoes) {
    parent.shape++;
    engine.namesVersion++;
    if (field.isRow) for (const inner of field.all()) engine.recheck(inner);
  }
  valueChanged(field, isEdit);
}

/**
 * Gives a field a value, and so those below it. Only what differs counts as changed. Returns whether
 * anything did. An edit is a change that someone asked for, as opposed to loading or resetting.
 */
export function write(field: Field, value: unknown, isEdit?: boolean): boolean {
  const { engine, snapshot, value: before } = field;
  const nests = isContainer(value);
  const sameKind = nests && isContainer(before) && Array.isArray(before) === Array.isArray(value);
  const { shape, version } = field;

  if (isEdit && sameKind && Array.isArray(value) && !field.state.whole) alignRows(field, value);

  let changedChildren = 0;
  field.children?.forEach((child, key) => {
    if (!sameKind || own(value, key) === undefined)
      changedChildren += +write(child, undefined, isEdit);
  });

  if (nests) {
    if (!sameKind) place(field, Array.isArray(value) ? [] : {}, isEdit);
    for (const key of Object.keys(value)) {
      if (value[key] !== undefined) changedChildren += +write(field.child(key), value[key], isEdit);
    }
    if (
      !field.state.binding &&
      field.children?.has('0') &&
      (changedChildren > 1 || shape !== field.shape)
    )
      engine.rewritten.add(field);
    // Rows that were written over others are other rows, although the list is as long as before.
    if (isEdit && changedChildren && Array.isArray(value) && Array.isArray(field.state.baseline)) {
      markOrder(field);
      field.state.reordered ||= !sameRows(value, field.state.baseline);
    }
    // A select or a widget may know its objects by identity, so hand back the one that it gave.
    if (isEdit && value !== snapshot && field.parent && !Array.isArray(value))
      field.snapshot = value;
  } else if (!equal(field.value, value)) {
    place(field, clone(value), isEdit);
    if (isEdit)
      engine.edits.add(field.closest(({ state }) => state.binding || state.whole) ?? field);
  }
  return version !== field.version;
}

/** Writes a field that code has named. Even if its value stays, text that could not be read goes. */
export function overwrite(field: Field, value: unknown): void {
  field.state.claimed = false;
  if (field.state.binding) field.engine.unwritten.add(field);
  write(field, value, true);
}

/** A field's value, fit to hand out: the engine never changes it. Unchanged parts are shared. */
export function snapshotOf(field: Field): unknown {
  const { value } = field;
  if (!isContainer(value)) return clone(value);
  if (!field.snapshot) {
    const copy = (field.snapshot = Array.isArray(value) ? [] : {}) as Values;
    for (const key of Object.keys(value)) copy[key] = snapshotOf(field.child(key));
  }
  return field.snapshot;
}
