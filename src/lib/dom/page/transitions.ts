import { native } from '../../platform/native.js';
import { candidatesIn, rawName, type Control } from '../controls/control.js';
import { groupOf } from '../controls/group.js';
import type { Page } from './page.js';

// What leaves with a transition stays on the page for a while, and Svelte makes it inert. A page may
// do that for its own reasons too, so it takes a second sign to tell that something is on its way out.

/** The controls that are out of their form while they play a transition, with the `form` that they had. */
export const retired = new WeakMap<Element, string | null>();

/** Whether a control is on the page, and not on its way out. */
export const isPresent = (control: Element): boolean =>
  control.isConnected && !retired.has(control);

/** Takes the controls of an element out of the form, its post included, and returns them. */
function retire({ groups }: Page, element: Element): Control[] {
  return (candidatesIn(element) as Control[]).filter((control) => {
    if (retired.has(control) || !rawName(control)) return false;
    retired.set(control, control.getAttribute('form'));
    control.setAttribute('form', '');
    // Its successor may have unticked it, and Svelte may yet take it back.
    const group = groups.get(control);
    if (control.type === 'radio' && group?.isCurrent && group.field.value === control.value)
      control.checked = true;
    return true;
  });
}

/** Svelte's animations are a script's, unlike those of a style sheet. */
const isAnimated = (element: Element): boolean =>
  element.getAnimations?.().some(({ constructor }) => constructor === Animation);

/** Svelte starts to animate what it has made inert a microtask later, or two for a crossfade. */
export const onceAnimated = (callback: () => void): void =>
  queueMicrotask(() => queueMicrotask(callback));

/** Retires what Svelte is animating out. */
export function retireLeaving(page: Page): void {
  const leaving = [...native(page.root).querySelectorAll('[inert]')].filter(isAnimated);
  page.update(leaving.flatMap((element) => retire(page, element)));
}

/**
 * Retires the changed controls that are animated out, and inert rows whose name is gone or is another
 * row's by now. It takes back what is no longer inert, and adds the controls concerned to `changed`.
 */
export function retireReplaced(page: Page, changed: Set<Control>): void {
  const root = native(page.root);
  function inertAround(control: Control): Element | undefined {
    const inert = control.closest('[inert]');
    return inert && inert !== page.root && root.contains(inert) ? inert : undefined;
  }
  function retireAround(control: Control): void {
    const inert = !retired.has(control) && inertAround(control);
    if (inert) for (const other of retire(page, inert)) changed.add(other);
  }

  for (const control of changed) {
    // Svelte takes a block back if it is wanted again in time.
    if (!retired.has(control) || !control.isConnected || inertAround(control)) continue;
    const form = retired.get(control);
    if (form) control.setAttribute('form', form);
    else control.removeAttribute('form');
    retired.delete(control);
  }

  for (const control of [...changed]) {
    const inert = inertAround(control);
    if (inert && !retired.has(control) && isAnimated(inert)) retireAround(control);
    const field = page.fieldFor(control);
    if (!field?.closest(({ isRow }) => isRow)) continue;
    const group = page.groups.get(control);
    if (!inert) {
      if (group !== groupOf(field)) groupOf(field)?.controls.forEach(retireAround);
    } else if (group && (field.isGone || !group.isCurrent)) retireAround(control);
  }
}
