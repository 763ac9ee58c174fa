import { untrack } from 'svelte';
import type { Form } from '../index.js';
import { untoldDescription } from '../platform/described.js';
import { listen } from '../platform/listen.js';

/** Where an attempt has left the focus: elsewhere, or where it was, on an invalid control or not. */
export type Focus = 'moved' | 'stayed-at-fault' | 'stayed';

/** Is told that an attempt is over. */
export type Listener = (focus: Focus) => void;

/** The element that has the focus, inside shadow roots too. */
function focused(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

const byForm = /* @__PURE__ */ new WeakMap<Form['form'], Attempts>();

/** A form's submits and checks of a step, each from its start until the focus has come to rest. */
export class Attempts {
  /** Whether the last key or click was a person's. A script has no screen reader to allow for. */
  isByPerson = false;
  readonly #form: Form;
  readonly #listeners = new Set<Listener>();
  #stops: (() => void)[] = [];
  #submitCount = 0;
  /** Set during an attempt, to what had the focus before it. */
  #current: { from: Element | null } | undefined;
  #ending: ReturnType<typeof setTimeout> | undefined;

  private constructor(form: Form) {
    this.#form = form;
  }

  /** The one that all of a form's messages share. */
  static of(form: Form): Attempts {
    return byForm.get(form.form) ?? byForm.set(form.form, new Attempts(form)).get(form.form)!;
  }

  get isUnderway(): boolean {
    // A plugin may hear of a field's error before this hears of the submit.
    return !!this.#current || untrack(() => this.#isSubmitting || this.#isChecking);
  }

  /** Adds a listener, and returns what takes it away. */
  listen(listener: Listener): () => void {
    if (!this.#listeners.size) untrack(() => this.#start());
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size) return;
      for (const stop of this.#stops) stop();
      clearTimeout(this.#ending);
      this.#current = undefined;
    };
  }

  /** A quiet submit is not counted, and is no attempt of the person's. */
  get #isSubmitting(): boolean {
    return this.#form.submitting.current && this.#form.submitCount.current !== this.#submitCount;
  }

  get #isChecking(): boolean {
    return !!this.#form.steps?.checking.current;
  }

  #start(): void {
    const { submitting, submitCount, steps } = this.#form;
    this.#submitCount = submitCount.current - +submitting.current;
    this.#stops = (steps ? [submitting, steps.checking] : [submitting]).map((busy) =>
      busy.subscribe(() => untrack(() => this.#follow()))
    );
    this.#stops.push(
      listen(document, 'keydown click', ({ isTrusted }) => (this.isByPerson = isTrusted), true)
    );
  }

  #follow(): void {
    clearTimeout(this.#ending);
    if (this.#isSubmitting || this.#isChecking) {
      this.#current ??= { from: focused() };
      return;
    }
    this.#submitCount = this.#form.submitCount.current;
    // The form or its summary moves the focus once the page has rendered.
    if (this.#current) this.#ending = setTimeout(() => this.#end());
  }

  #end(): void {
    if (untoldDescription()) return void untoldDescription()!.then(() => this.#follow());
    const now = focused();
    const stayed = now?.getAttribute('aria-invalid') === 'true' ? 'stayed-at-fault' : 'stayed';
    const focus = now === this.#current?.from ? stayed : 'moved';
    this.#current = undefined;
    for (const listener of this.#listeners) listener(focus);
  }
}
