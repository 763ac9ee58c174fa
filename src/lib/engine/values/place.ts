import { DEV } from 'esm-env';
import { columnOf, isRowKey } from '../../data/names.js';
import { containerFor, isContainer, type Values } from '../../data/values.js';
import type { Field } from '../field.js';

/** Queues the fields whose latest checks read something that has now changed. */
export function wakeReaders(readers: Map<Field, number> | undefined): void {
  readers?.forEach((round, reader) => reader.round === round && reader.engine.recheck(reader));
  readers?.clear();
}

/** Queues all that depends on a field's value: the field, those above it, and their readers. */
export function valueChanged(field: Field, isEdit?: boolean): void {
  const { engine, state, parent } = field;
  field.snapshot = undefined;
  field.version++;
  field.valueVersion++;
  engine.recheck(field);
  wakeReaders(field.readers);
  if (state.binding) engine.unwritten.add(field);
  if (field.isRow && !parent!.state.manager) engine.host.rowChanged(field);
  if (engine.columns.size) {
    const column = columnOf(field.name);
    wakeReaders(engine.columns.get(column)?.readers);
    engine.columns.delete(column);
  }
  if (isEdit) {
    state.edit();
    state.showsMessages ||= field.showMode === 'input';
    if (parent) state.outsideErrors &&= undefined;
    else engine.result = undefined;
  }
  if (parent) valueChanged(parent, isEdit);
}

/** Makes a field's value a container that can hold `key`. */
function makeRoom(field: Field, key: string): Values {
  // A list that was given as one stays one, even past the numbers that names take as indexes.
  const { value } = field;
  const container =
    Array.isArray(value) && isRowKey(key) && +key <= value.length && key === `${+key}`
      ? (value as unknown as Values)
      : containerFor(value, key);
  if (DEV && value instanceof Object && !isContainer(value))
    console.error(
      `Formwell: "${field.name}" is an instance of ${value.constructor.name}, which is one value, so "${key}" in it replaces all of it. Give a plain object instead.`
    );
  if (container !== value) place(field, container);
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
    parent.childrenVersion++;
    engine.namesVersion++;
    if (field.isRow) for (const inner of field.all()) engine.recheck(inner);
  }
  valueChanged(field, isEdit);
}
