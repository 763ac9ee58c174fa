import { CANDIDATES, isHidden, rawName, type Control } from './control.js';
import { focusedNear } from './native.js';

const FOCUSABLE = 'button,input,[tabindex],[contenteditable]';

/**
 * The widget that a hidden control carries the value of. Markup does not say, so it is taken to be
 * the control's parent if that holds no other field, and else the element just before it.
 */
export function widgetOf(control: Control): Element | null {
  const name = rawName(control);
  const holdsOthers = (element: Element): boolean =>
    element instanceof HTMLFormElement ||
    [element, ...element.querySelectorAll(CANDIDATES)].some(
      (other) => (rawName(other) ?? name) !== name
    );
  const candidates = [control.parentElement, control.previousElementSibling];
  return candidates.find((element) => element && !holdsOthers(element)) ?? null;
}

/** What takes the focus in a hidden control's widget. */
export function widgetFocus(control: Control): HTMLElement | undefined {
  const widget = widgetOf(control);
  const all = widget ? ([widget, ...widget.querySelectorAll(FOCUSABLE)] as Control[]) : [];
  return all.find((element) => element.tabIndex >= 0 && element !== control && !isHidden(element));
}

/** What a person operates: the controls that can be seen, or else the widgets of the hidden ones. */
export function targetsOf(controls: Control[]): HTMLElement[] {
  const visible = controls.filter((control) => !isHidden(control));
  if (visible.length) return visible;
  // The focus roves among the radios of a widget, so their group stands for them.
  const parts = controls.flatMap((control) => widgetFocus(control) ?? []);
  return [...new Set(parts.map((part) => part.closest<HTMLElement>('[role=radiogroup]') ?? part))];
}

/** Moves the focus to a control or its widget, opening the sections around it. Returns whether it could. */
export function focusControl(control: Control): boolean {
  for (let closed; (closed = control.closest<HTMLDetailsElement>('details:not([open])'));)
    closed.open = true;
  function focus(element: HTMLElement | undefined): boolean {
    element?.focus();
    return !!element && focusedNear(element) === element;
  }
  return (!isHidden(control) && focus(control)) || focus(widgetFocus(control));
}
