import type { FieldView } from '../../engine/index.js';
import { focusedNear, isFocusLost } from '../../platform/focus.js';
import { native } from '../../platform/native.js';
import type { Controller } from '../controller.js';

const FOCUSABLE =
  ':is(button,input,select,textarea,a[href],[contenteditable],[tabindex]):not([tabindex="-1"])';

/** Focuses the first thing in the form from a place on, or else the last thing before it. */
function focusNear(root: HTMLElement, place: Element | undefined): void {
  const all = [...native(root).querySelectorAll<HTMLElement>(FOCUSABLE)];
  const isBefore = (element: Element): unknown =>
    !place || place.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING;
  const before = all.filter(isBefore);
  for (const element of [...all.slice(before.length), ...before.reverse()]) {
    element.focus();
    if (!isFocusLost(root)) return;
  }
}

/**
 * Removing or moving an element drops its focus to the page. If that happens in the next render, this
 * gives it back, or else to the row that takes its place, or else to what follows in the form.
 */
export function keepFocus(controller: Controller, successor: () => FieldView | undefined): void {
  const { page } = controller;
  const focused = page && (focusedNear(page.root) as HTMLElement | null);
  if (!focused || focused === page.root || !native(page.root).contains(focused)) return;
  const following: Element[] = [];
  for (let part: Element = focused; part !== page.root; part = part.parentElement!) {
    if (part.nextElementSibling) following.push(part.nextElementSibling);
  }

  void page.lag.afterRender().then(() => {
    if (controller.page !== page || !isFocusLost(page.root)) return;
    focused.focus();
    if (!isFocusLost(page.root)) return;
    const row = successor();
    if (row && controller.handle(row).focus()) return;
    focusNear(
      page.root,
      following.find(({ isConnected }) => isConnected)
    );
  });
}
