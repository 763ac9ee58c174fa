import { untrack } from 'svelte';
import { native } from '../dom/native.js';
import {
  makeDefaults,
  presetDefaults,
  resetControls,
  rewriteAfterReset,
  saveOutputs
} from '../dom/reset.js';
import { resetForm } from '../engine/baseline.js';
import { clone, mergeNamed } from '../data/values.js';
import { currentInitial, followInitial } from './attach.js';
import type { Controller } from './controller.js';

/** Runs a form's resets, whether code or the browser began them. */
export class Resetter {
  readonly #controller: Controller;
  #resetting = false;
  #unhandled: Event | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(controller: Controller) {
    this.#controller = controller;
  }

  /** Hears of the form's `reset` event before the page does. */
  onCapture(event: Event): void {
    if (this.#resetting) return;
    const { binder } = this.#controller;
    this.cancel();
    this.#unhandled = event;
    presetDefaults(binder!);
    const restoreOutputs = saveOutputs(binder!.owner!);
    // The browser resets the controls only after this event, and after its microtasks too.
    this.#timer = setTimeout(() => {
      // A handler may have stopped it from bubbling.
      this.onBubble(event);
      if (event.defaultPrevented) return;
      restoreOutputs();
      rewriteAfterReset(binder!);
    });
  }

  /** Hears of it again once the page has had its chance to cancel it. */
  onBubble(event: Event): void {
    if (event !== this.#unhandled || event.defaultPrevented) return;
    this.#unhandled = undefined;
    this.#restore();
    this.#controller.emit((hooks) => hooks.onReset?.());
  }

  /** Resets the form, after merging `values` into its baseline. */
  reset(values?: object): void {
    // As in `onclick={reset}`.
    const changes = values instanceof Event ? undefined : clone(values);
    untrack(() => {
      const controller = this.#controller;
      const { binder } = controller;
      this.#restore(changes);
      if (binder && binder.root === binder.owner) {
        // Widgets, unnamed controls and Svelte's bindings follow the native reset.
        const restoreOutputs = saveOutputs(binder.owner);
        // Bindings take the defaults a microtask later, which must not undo a write made until then.
        queueMicrotask(() => makeDefaults(binder));
        this.#resetting = true;
        native(binder.owner).reset();
        this.#resetting = false;
        restoreOutputs();
        rewriteAfterReset(binder);
      }
      controller.emit((hooks) => hooks.onReset?.());
    });
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  #restore(changes?: object): void {
    const controller = this.#controller;
    const { engine, binder, options } = controller;
    // The getter may have changed in this very tick, before its watcher has run.
    if (typeof options.initial === 'function') followInitial(controller, currentInitial(options));
    if (changes) engine.initial = mergeNamed(clone(engine.initial), changes);
    controller.interaction?.forgetVisits();
    if (binder) resetControls(binder);
    else engine.batch(() => resetForm(engine));
  }
}
