import type { Binder } from './binder.js';
import { candidatesIn, rawName, type Control } from './control.js';
import { groupOf } from './group.js';
import { native } from './native.js';

/** The elements that were taken out of their form while they played a transition. */
const retired = new WeakSet<Element>();

/** Takes the controls of an element out of the form, its post included, or puts them back. */
function setRetired(element: Element, isRetired: boolean, changed: Set<Control>): void {
  retired[isRetired ? 'add' : 'delete'](element);
  element.toggleAttribute('data-ignore', isRetired);
  for (const control of candidatesIn(element).filter(rawName)) {
    control.toggleAttribute('form', isRetired);
    changed.add(control as Control);
  }
}

/**
 * A row that leaves with a transition stays on the page for a while, inert, under a name that is gone
 * or is another row's by now. This retires such rows, and adds their controls to `changed`.
 */
export function retireLingering(binder: Binder, changed: Set<Control>): void {
  const root = native(binder.root);
  function inertAround(control: Control): Element | undefined {
    const inert = control.closest('[inert]');
    return inert && inert !== binder.root && root.contains(inert) ? inert : undefined;
  }
  function retire(control: Control): void {
    const inert = inertAround(control);
    if (inert && !retired.has(inert)) setRetired(inert, true, changed);
  }

  for (const control of [...changed]) {
    // Svelte takes a row back if its key returns in time.
    const ignored = control.closest('[data-ignore]:not([inert])');
    if (ignored && retired.has(ignored)) setRetired(ignored, false, changed);

    const field = binder.fieldFor(control);
    if (!field?.closest(({ isRow }) => isRow)) continue;
    const group = binder.groups.get(control);
    if (!inertAround(control)) {
      if (group !== groupOf(field)) groupOf(field)?.controls.forEach(retire);
    } else if (group && (field.isGone || groupOf(group.field) !== group)) retire(control);
  }
}
