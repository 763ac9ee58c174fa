import { candidatesIn, rawName, type Control } from '../controls/control.js';
import { groupOf } from '../controls/group.js';
import { native } from '../native.js';
import type { Page } from './page.js';

// What leaves with a transition stays on the page for a while, and Svelte makes it inert. A page may
// do that for its own reasons too, so it takes a second sign to tell that something is on its way out.

/** The controls that are out of their form while they play a transition, with the `form` that they had. */
export const retired = new WeakMap<Element, string | null>();

/** Whether a control is on the page, and not on its way out. */
export const isPresent = (control: Element): boolean =>
  control.isConnected && !retired.has(control);

/** Takes the controls of an element out of the form, its post included, and returns them. */
function retire(element: Element): Control[] {
  return candidatesIn(element).filter((control) => {
    if (retired.has(control) || !rawName(control)) return false;
    retired.set(control, control.getAttribute('form'));
    control.setAttribute('form', '');
    return true;
  }) as Control[];
}

/** Retires what Svelte is animating out. Its animations are a script's, unlike those of a style sheet. */
export function retireLeaving(page: Page): void {
  const isAnimated = (element: Element): boolean =>
    element.getAnimations?.().some(({ constructor }) => constructor === Animation);
  page.update(
    [...native(page.root).querySelectorAll('[inert]')].filter(isAnimated).flatMap(retire)
  );
}

/**
 * Retires the inert rows among changed controls whose name is gone, or is another row's by now, and
 * takes back what is no longer inert. It adds the controls that this concerns to `changed`.
 */
export function retireReplaced(page: Page, changed: Set<Control>): void {
  const root = native(page.root);
  function inertAround(control: Control): Element | undefined {
    const inert = control.closest('[inert]');
    return inert && inert !== page.root && root.contains(inert) ? inert : undefined;
  }
  function retireRowOf(control: Control): void {
    const inert = !retired.has(control) && inertAround(control);
    if (inert) for (const other of retire(inert)) changed.add(other);
  }

  for (const control of [...changed]) {
    // Svelte takes a block back if it is wanted again in time.
    if (retired.has(control) && control.isConnected && !inertAround(control)) {
      const form = retired.get(control);
      if (form) control.setAttribute('form', form);
      else control.removeAttribute('form');
      retired.delete(control);
    }

    const field = page.fieldFor(control);
    if (!field?.closest(({ isRow }) => isRow)) continue;
    const group = page.groups.get(control);
    if (!inertAround(control)) {
      if (group !== groupOf(field)) groupOf(field)?.controls.forEach(retireRowOf);
    } else if (group && (field.isGone || !group.isCurrent)) retireRowOf(control);
  }
}
