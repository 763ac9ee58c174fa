import { hasFocus } from '../../platform/focus.js';
import { CANDIDATES, isHidden, rawName, type Control } from '../controls/control.js';
import type { Group } from '../controls/group.js';
import type { Page } from '../page/page.js';

// What a person sees is not always where the control is. This finds the one from the other.

const FOCUSABLE = 'button,input,[tabindex],[contenteditable]';

/** The first part of a widget that takes the focus. */
const entryOf = (widget: Element): Control | undefined =>
  ([widget, ...widget.querySelectorAll(FOCUSABLE)] as Control[]).find(
    (part) => part.tabIndex >= 0 && !isHidden(part)
  );

/**
 * The widget that a hidden control carries the value of. Markup does not say, so it is taken to be the
 * first of these that can be operated and holds no other field: the control's parent, an input that a
 * script has put after it as its stand-in, the element before it, and a picker after it.
 */
function widgetOf(control: Control): Element | undefined {
  const { parentElement, previousElementSibling, nextElementSibling: next } = control;
  const name = rawName(control);
  const isWidget = (element: Element | null | undefined | false): element is Element =>
    !!element &&
    !(element instanceof HTMLFormElement) &&
    [element, ...element.querySelectorAll(CANDIDATES)].every(
      (other) => (rawName(other) || name) === name
    ) &&
    !!entryOf(element);
  return [
    parentElement,
    next?.localName === 'input' && ((next as Control).readOnly || !!control.className) && next,
    previousElementSibling,
    next && !/submit|reset|text/.test(entryOf(next)?.type as string) && next
  ].find(isWidget);
}

/** What takes the focus in a hidden control's widget. */
export function widgetFocus(control: Control): HTMLElement | undefined {
  const widget = widgetOf(control);
  return widget && entryOf(widget);
}

/** The group whose widget an element is part of, if the focus leaves that widget on going to `next`. */
export function groupOfWidget(
  { groups, root }: Page,
  element: Element,
  next: Node | null
): Group | undefined {
  if (element.getAttribute('aria-expanded') === 'true') return;
  for (
    let part: Element | null = element;
    part && part !== root && !(part instanceof HTMLFormElement);
    part = part.parentElement
  ) {
    const nearby = [
      part,
      part.nextElementSibling,
      part.previousElementSibling,
      part.querySelector(CANDIDATES)
    ];
    for (const control of nearby as Control[]) {
      const widget = groups.has(control) && (isHidden(control) ? widgetOf(control) : control);
      if (widget && widget.contains(element))
        return widget.contains(next) ? undefined : groups.get(control);
    }
  }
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
    return !!element && hasFocus(element);
  }
  return (!isHidden(control) && focus(control)) || focus(widgetFocus(control));
}

/** The `input` events that the form itself fires. */
export const ownEvents = new WeakSet<Event>();

/** Tells a widget that listens to its control, as for autofill, that the form has written it. */
export function fireInput(control: Control): void {
  const event = new Event('input', { bubbles: true });
  ownEvents.add(event);
  control.dispatchEvent(event);
}
