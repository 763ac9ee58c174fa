import { tick } from 'svelte';
import { completeFormData } from '../dom/form-data.js';
import { focusedNear, isFocusLost, native } from '../dom/native.js';
import { SubmitError } from '../engine/submit-error.js';
import { submit, type Outcome } from '../engine/submit.js';
import type { Values } from '../data/values.js';
import type { FormFunctions } from './api.js';
import type { Controller } from './controller.js';
import { focusFirstError } from './first-error.js';
import type { PluginHooks, SubmitContext } from './options.js';
import { toRecord } from './stores.js';

/** A button or field that the page disabled during the submit has dropped the focus to the page. */
async function giveFocusBack(element: Element): Promise<void> {
  await tick();
  if (isFocusLost(element)) (element as HTMLElement).focus({ preventScroll: true });
}

/** Runs a form's submits: from the event or call, through the engine, to the callbacks. */
export class Submission {
  readonly #controller: Controller;
  readonly #functions: FormFunctions;
  #busy = false;
  #handingOver = false;

  constructor(controller: Controller, functions: FormFunctions) {
    this.#controller = controller;
    this.#functions = functions;
  }

  /** Handles the form's `submit` event, which goes on only if nothing here has to wait or send. */
  onEvent(event: SubmitEvent): void {
    const { engine, intercept } = this.#controller;
    const submitter = event.submitter ?? null;
    if (this.#handingOver) return;
    if (!this.#busy && !intercept?.(submitter)) {
      void this.run(submitter, true);
      if (!this.#busy && engine.submitted) return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  /** Submits, unless a submit is under way, and resolves to whether that succeeded. */
  async run(submitter: HTMLElement | null = null, inEvent = false): Promise<boolean> {
    if (this.#busy) return false;
    const controller = this.#controller;
    const { engine } = controller;
    const root = controller.binder?.root;
    const hooks = controller.hooks.find(
      (hooks) => hooks.onSubmit && hooks.accepts?.(submitter) !== false
    );
    const focused = root && focusedNear(root);

    this.#busy = true;
    const ending = submit(engine, {
      skipChecks: !!submitter?.hasAttribute('formnovalidate'),
      sync: () => controller.binder?.sync(),
      rendering: () => controller.rendering,
      send: hooks && ((values: Values) => this.#send(hooks, values, submitter))
    });
    const endedAtOnce = !engine.submitting;
    if (endedAtOnce) this.#busy = !inEvent && engine.submitted;
    try {
      const outcome = await ending;
      controller.binder?.resume();
      if (outcome.type === 'passed' && !(endedAtOnce && inEvent))
        return await this.#handOver(submitter);
      if (!endedAtOnce) this.#busy = false;
      await this.#report(outcome, root);
      if (!endedAtOnce && focused && native(root).contains(focused)) void giveFocusBack(focused);
      return outcome.type === 'success' || outcome.type === 'passed';
    } catch (error) {
      this.#busy = false;
      throw error;
    }
  }

  #send(hooks: PluginHooks, values: Values, submitter: HTMLElement | null): unknown {
    const context = this.#context(submitter);
    const result = hooks.onSubmit!(values, context);
    // Asked for later, the data must not hold what was typed meanwhile, unchecked. A function of the
    // values alone cannot ask.
    if (hooks.onSubmit!.length !== 1) void context.formData;
    return result;
  }

  #context(submitter: HTMLElement | null): SubmitContext {
    const { engine, options, binder } = this.#controller;
    const element = binder?.root as HTMLElement;
    let data: FormData | undefined;
    return {
      ...this.#functions,
      element,
      submitter,
      changed: [...engine.dirty.keys()],
      meta: options.meta ?? {},
      get formData() {
        if (data) return data;
        const { name, value, disabled, form } = (submitter ?? {}) as Partial<HTMLButtonElement>;
        const canPost = form === element && !disabled;
        data =
          element instanceof HTMLFormElement
            ? new FormData(element, canPost ? submitter : null)
            : new FormData();
        // The page may have disabled or replaced the button since it was pressed.
        if (name && !canPost) data.append(name, value!);
        completeFormData(engine.root, data);
        return data;
      }
    };
  }

  /** Submits the form natively, as if it had never been held up. */
  async #handOver(submitter: HTMLElement | null): Promise<boolean> {
    const controller = this.#controller;
    const { engine } = controller;
    const { era, valuesVersion } = engine;
    // A form ignores `requestSubmit` until its submit event is over, and the page must re-enable it.
    await new Promise((resolve) => setTimeout(resolve));
    this.#busy = false;
    if (era !== engine.era) {
      engine.batch(() => (engine.submitted = false));
      return false;
    }
    controller.binder?.sync();
    if (valuesVersion !== engine.valuesVersion) return this.run(submitter);
    const owner = controller.binder?.owner;
    if (!owner) return true;

    const form = native(owner);
    const standIn =
      submitter && (submitter as HTMLButtonElement).form !== owner
        ? form.appendChild(submitter.cloneNode() as HTMLElement)
        : undefined;
    standIn?.removeAttribute('disabled');
    this.#handingOver = true;
    try {
      form.requestSubmit(standIn ?? submitter ?? undefined);
    } finally {
      this.#handingOver = false;
      standIn?.remove();
    }
    return true;
  }

  async #report(outcome: Outcome, root: HTMLElement | undefined): Promise<void> {
    const controller = this.#controller;
    const { engine } = controller;
    const fire = (type: string, detail: unknown): unknown =>
      root && native(root).dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));

    if (outcome.type === 'success') {
      controller.emit((hooks) => hooks.onSuccess?.(outcome.result));
      fire('formsuccess', outcome.result);
    } else if (outcome.type === 'invalid' || outcome.type === 'error') {
      const focusing = focusFirstError(controller);
      if (outcome.type === 'error') {
        const { error } = outcome;
        if (!(error instanceof SubmitError) && !controller.options.onError) console.error(error);
        controller.emit((hooks) => hooks.onError?.(error));
        fire('formerror', error);
      } else {
        const errors = toRecord(engine.errors);
        controller.emit((hooks) => hooks.onInvalid?.(errors));
        fire('forminvalid', errors);
      }
      await focusing;
    }
  }
}
