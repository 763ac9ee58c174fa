import type { Field } from '../engine/field.js';
import { addControls } from './arrivals.js';
import type { Binder } from './binder.js';
import { isHidden, type Control } from './control.js';
import { readRefilledRows, removeControls } from './departures.js';
import { groupOf, type Group } from './group.js';
import { retireLingering } from './lingering.js';

/** Brings the fields in line with elements that may have come, gone, changed or been renamed. */
export function reconcile(binder: Binder, elements: Set<Control>): void {
  const { engine, groups, displaced } = binder;
  if (binder.ready) retireLingering(binder, elements);
  const targets = new Map<Control, Field | undefined>();
  const changed = new Set<Group>();
  const leaving: Control[] = [];
  for (const control of elements) {
    const field = binder.fieldFor(control);
    const group = groups.get(control);
    targets.set(control, field);
    if (group && field && group === groupOf(field)) changed.add(group);
    else if (group) leaving.push(control);
  }

  const renamed = new Set<Group>();
  if (leaving.length) {
    // A widget that swaps its hidden input for another has been edited, so its field must not lapse.
    const isReshuffle = leaving.some((control) => targets.get(control));
    targets.forEach((field, control) => {
      const group = field && !isReshuffle && !groups.has(control) && groupOf(field);
      if (!group || !isHidden(control) || !group.controls.some((other) => targets.has(other)))
        return;
      group.controls.push(control);
      groups.set(control, group);
    });
    for (const group of removeControls(binder, leaving, targets))
      (isReshuffle ? renamed : changed).add(group);
  }

  const arrivals = new Map<Field, Control[]>();
  targets.forEach((field, control) => {
    if (!field || groups.has(control)) return;
    if (arrivals.has(field)) arrivals.get(field)!.push(control);
    else arrivals.set(field, [control]);
  });
  if (binder.ready && !leaving.length) {
    const [first] = arrivals.keys();
    const row = first?.closest(({ isRow }) => isRow);
    if (row?.isGone) readRefilledRows(row.parent!, +row.key);
  }
  arrivals.forEach((controls, field) =>
    addControls(binder, field, controls, displaced.has(controls[0]))
  );

  for (const group of new Set([...changed, ...renamed])) {
    const { field } = group;
    if (groupOf(field) !== group) continue;
    group.configure();
    // Radios that shared a name halfway through a reshuffle have unticked each other.
    const wasUnticked =
      group.element.type === 'radio' && (renamed.has(group) || displaced.has(group.element));
    if (wasUnticked || group.wanted !== undefined) engine.unwritten.add(field);
    else group.read(isHidden(group.element));
  }
}
