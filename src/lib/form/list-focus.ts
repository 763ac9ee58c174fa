import { tick } from 'svelte';
import { groupsFor } from '../dom/focus.js';
import { focusedNear, native } from '../dom/native.js';
import type { Field } from '../engine/field.js';
import type { Controller } from './controller.js';

const FOCUSABLE =
  ':is(button,input,select,textarea,a[href],[contenteditable],[tabindex]):not(:disabled,[type=hidden],[tabindex="-1"])';

/**
 * Removing or moving an element drops its focus to the page. If that happens in the next render, this
 * gives it back, or else to the row that takes its place, or else to what follows in the form.
 */
export function keepFocus(controller: Controller, successor: () => Field | undefined): void {
  const { binder } = controller;
  const focused = binder && (focusedNear(binder.scope) as HTMLElement | null);
  if (!focused || !native(binder.root).contains(focused)) return;
  const around = [...native(binder.root).querySelectorAll<HTMLElement>(FOCUSABLE)];

  tick().then(() => {
    const isLost = (): boolean => {
      const now = focusedNear(binder.scope);
      return !now || now === document.body || now.matches(':disabled');
    };
    if (controller.binder !== binder || !isLost()) return;
    binder.settle();
    focused.focus();
    const row = successor();
    if (!isLost() || (row && groupsFor(row).some((group) => group.focus()))) return;
    const place = around.indexOf(focused);
    for (const element of [...around.slice(place + 1), ...around.slice(0, place).reverse()]) {
      element.focus();
      if (!isLost()) return;
    }
  });
}
