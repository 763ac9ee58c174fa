import { tick } from 'svelte';
import { focusedNear, isFocusLost, native } from '../dom/native.js';
import type { Field } from '../engine/field.js';
import type { Controller } from './controller.js';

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
export function keepFocus(controller: Controller, successor: () => Field | undefined): void {
  const { binder } = controller;
  const focused = binder && (focusedNear(binder.root) as HTMLElement | null);
  if (!focused || focused === binder.root || !native(binder.root).contains(focused)) return;
  const following: Element[] = [];
  for (let part: Element = focused; part !== binder.root; part = part.parentElement!) {
    if (part.nextElementSibling) following.push(part.nextElementSibling);
  }

  tick().then(() => {
    if (controller.binder !== binder || !isFocusLost(binder.root)) return;
    binder.settle();
    focused.focus();
    if (!isFocusLost(binder.root)) return;
    const row = successor();
    if (row && controller.handle(row).focus()) return;
    focusNear(
      binder.root,
      following.find(({ isConnected }) => isConnected)
    );
  });
}
