import { clone, equal, isContainer, isRecord, own, type Values } from '../../data/values.js';
import type { Field } from '../field.js';
import { place } from './place.js';
import { alignRows, sameRows } from './row-identity.js';
import { displace, markOrder } from './rows.js';

/**
 * Gives a field a value, and so those below it. Only what differs counts as changed. Returns whether
 * anything did. An edit is a change that someone asked for, as opposed to loading or resetting.
 */
export function write(field: Field, value: unknown, isEdit?: boolean): boolean {
  const { engine, snapshot, version, childrenVersion, value: before } = field;
  const nests = isContainer(value);
  const sameKind = nests && isContainer(before) && Array.isArray(before) === Array.isArray(value);
  const holdsRows = Array.isArray(value) && !field.closest(({ state }) => state.binding);
  if (sameKind && holdsRows && !field.state.isOneValue) alignRows(field, value, isEdit);

  const changed: Field[] = [];
  field.children?.forEach((child, key) => {
    const goes = !sameKind || own(value, key) === undefined;
    if (goes && write(child, undefined, isEdit)) changed.push(child);
  });

  if (nests) {
    if (!sameKind) place(field, Array.isArray(value) ? [] : {}, isEdit);
    for (const key of Object.keys(value)) {
      const child = value[key] !== undefined && field.child(key);
      if (child && write(child, value[key], isEdit)) changed.push(child);
    }
    // These are other rows now, whose controls the page may rename, refill or replace.
    if (holdsRows && (changed.length > 1 || childrenVersion !== field.childrenVersion))
      changed.forEach(displace);
    // Rows that were written over others are other rows, although the list is as long as before.
    if (isEdit && changed.length && Array.isArray(value) && Array.isArray(field.state.baseline)) {
      markOrder(field);
      field.state.reordered ||= !sameRows(value, field.state.baseline);
    }
    // A select or a widget may know its objects by identity, so hand back the one that it gave.
    if (isEdit && value !== snapshot && field.parent && !Array.isArray(value))
      field.snapshot = value;
  } else if (!equal(field.value, value)) {
    place(field, clone(value), isEdit);
    if (isEdit) engine.edits.add(field.closest(({ state }) => state.isOneValue) ?? field);
  }
  return version !== field.version;
}

/** Has a field's controls written again, even if its value has stayed. */
export function rewriteControls(field: Field): void {
  field.engine.unwritten.add(field);
}

/** Code has named a field, and those that `named` has keys for. Text there that makes no value goes. */
export function overwrite(field: Field, named?: unknown): void {
  field.state.binding?.dropUnreadable();
  // Even an unchanged value is written: its control may hold text that the form never saw.
  rewriteControls(field);
  if (isRecord(named))
    field.children?.forEach(
      (child, key) => Object.hasOwn(named, key) && overwrite(child, named[key])
    );
}

/** Edits a field that code has named, and those below it that `named` has keys for. */
export function setValue(field: Field, value: unknown, named?: unknown): void {
  overwrite(field, named);
  write(field, value, true);
}

/** Like `setValue`, for a widget that is bound to the field: a list or an object is one value to it. */
export function setWidgetValue(field: Field, value: unknown): void {
  const { state } = field;
  if (!state.binding)
    state.unbind(field.all().some((inner) => inner.state.binding) ? 'data' : 'widget');
  setValue(field, value);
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
