import type { Field } from '../engine/field.js';
import { write } from '../engine/write.js';
import { clone, equal, isEmpty } from '../data/values.js';
import type { Binder } from './binder.js';
import { differsFromDefault, isCheckable, isHidden, type Control } from './control.js';
import { Group, groupOf } from './group.js';

/** Gives a field its first controls, and settles whose value counts. */
function bind(binder: Binder, field: Field, controls: Control[], valueStands: boolean): Group {
  const { state } = field;
  const group = new Group(binder, state, controls);
  const found = group.shown();
  const changed = controls.some(differsFromDefault);
  const returning = valueStands || state.released || (binder.ready && state.edited);

  // Some widgets have no hidden input until something is chosen.
  const isFirstChoice =
    binder.ready &&
    !valueStands &&
    isHidden(group.element) &&
    field.value !== undefined &&
    isEmpty(field.value) &&
    !isEmpty(found);

  let value = field.value;
  if (value === undefined) value = isHidden(group.element) ? found : (state.baseline ?? found);
  if (isFirstChoice) value = found;
  else if (changed && !(returning && field.value !== undefined)) {
    value = found;
    state.claimed ||= state.baseline === undefined;
  }
  // Markup that was rendered from the form's own value says nothing of the control's default.
  const isEcho =
    isFirstChoice || (field.value !== undefined && equal(found, group.coerce(field.value)));
  if (state.found === undefined || !returning)
    state.found = isEcho ? group.coerce(undefined) : found;
  state.baseline = state.baseline === undefined ? state.found : group.coerce(state.baseline);
  state.released = false;
  if (!write(field, clone(value), isFirstChoice)) field.engine.unwritten.add(field);
  return group;
}

/** Adds controls to their field. */
export function addControls(
  binder: Binder,
  field: Field,
  controls: Control[],
  refilled: boolean
): void {
  let group = groupOf(field);
  const clash =
    !group && (field.parent!.closest(groupOf) ?? (field.children && field.all().find(groupOf)));
  if (clash) {
    console.error(
      `Formwell: "${field.name}" is left out, as one value cannot be both it and "${clash.name}". Rename one of them.`
    );
    return;
  }
  // A kept control makes way for the one that replaces it.
  const isReplaced = (kept: Control): boolean =>
    !binder.fieldFor(kept) &&
    (!isCheckable(kept) || controls.some(({ value }) => value === kept.value));
  const replaced = group?.controls.filter(isReplaced) ?? [];
  for (const control of replaced) binder.release(control);
  const valueStands = refilled || replaced.length > 0;

  group = groupOf(field);
  if (group) {
    group.controls.push(...controls);
    group.configure();
    if (group.wanted !== undefined) write(field, group.wanted);
    const isTwin = !isCheckable(group.element) && !Array.isArray(group.shown());
    if (
      valueStands ||
      isTwin ||
      (group.isKept && isCheckable(group.element)) ||
      group.wanted !== undefined
    )
      field.engine.unwritten.add(field);
    else group.read(isHidden(group.element));
  } else group = bind(binder, field, controls, valueStands);
  for (const control of controls) binder.adopt(control, group);
}
