import { tick, untrack } from 'svelte';
import type { Values } from '../data/values.js';
import type { Form } from '../index.js';

/**
 * Takes a form's fields off the page, and draws them anew from its baseline before the next paint.
 * Controls made for data of one shape would turn data of another into their own kind.
 */
export class Redraw {
  /** What to enter again. The fields are off the page while there is any. */
  #edits: Values | undefined;
  #waiting: Values | undefined;
  #refocus: (() => void) | undefined;

  /** `request` gives the edits to keep, when what it reads has changed so as to need a redraw. */
  constructor(
    form: Form,
    element: () => HTMLElement | undefined,
    request: () => Values | undefined
  ) {
    // In async mode, an effect would run only after the old controls had been given the new data.
    this.#edits = $derived.by(() => {
      const edits = request();
      if (edits) this.#refocus ??= rememberFocus(untrack(element));
      return (this.#waiting = edits ?? this.#waiting);
    });
    $effect(() => {
      const edits = this.#edits;
      // The form hears in a microtask that its controls have gone.
      if (edits) queueMicrotask(() => this.#refill(form, edits));
    });
  }

  /** Whether the fields are on the page. */
  get isDrawn(): boolean {
    return !this.#edits;
  }

  #refill(form: Form, edits: Values): void {
    if (edits !== this.#waiting) return;
    form.field('').reset();
    // An object would merge with what is there.
    form.setValues(Object.fromEntries(Object.keys(edits).map((name) => [name, undefined])));
    form.setValues(edits);
    void tick().then(this.#refocus);
    this.#edits = this.#waiting = this.#refocus = undefined;
  }
}

/** Returns a function that gives a lost focus to the same field's new control, or else to the first. */
function rememberFocus(within: HTMLElement | undefined): (() => void) | undefined {
  if (!within) return;
  const root = within.getRootNode() as Document | ShadowRoot;
  const old = root.activeElement as HTMLInputElement | null;
  if (!old || !within.contains(old)) return;
  const { id, selectionStart, selectionEnd } = old;
  return () => {
    if (old.isConnected || within.contains(root.activeElement)) return;
    const same = root.getElementById(id) as HTMLInputElement | null;
    (same ?? within.querySelector<HTMLElement>(FOCUSABLE))?.focus({ preventScroll: !!same });
    if (same?.selectionStart != null) same.setSelectionRange(selectionStart, selectionEnd);
  };
}

const FOCUSABLE = 'input:not([type=hidden]), select, textarea, button';
