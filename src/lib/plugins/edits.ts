import { equal } from '../data/values.js';
import type { Form, PluginHooks } from '../index.js';
import { listen } from '../platform/listen.js';
import { TypedEarly } from './typed-early.js';

/** Whether a button sends the form somewhere other than where it is saved, as a preview does. */
export const isAside = (button: HTMLElement | null): boolean =>
  /^(get|dialog)$/i.test(button?.getAttribute('formmethod') ?? '') ||
  !/^(_self|_top|_parent)?$/i.test(button?.getAttribute('formtarget') ?? '');

/** Whether a form shows an error that came from a server or from `setErrors`. */
const hasOutsideErrors = ({ formError, errors, field }: Form): boolean =>
  [...(formError.current ? [''] : []), ...Object.keys(errors.current)].some(
    (name) => field(name).issues[0]?.rule === 'external'
  );

/** Knows which of a form's fields are edited, and whether a submit has sent those edits. */
export class Edits {
  readonly early = new TypedEarly();
  /** Whether a submit has passed its checks, and waits for its answer. */
  sending = false;

  /** The hooks that keep it up to date, which the plugin that owns it must pass on. */
  readonly hooks = {
    onField: (field) => this.early.notice(field),
    onSend: (submitter, isHandedOver) => {
      this.#typedWhileSending = false;
      this.sending = !isHandedOver;
      // Nothing more will be heard of a submit that the browser takes.
      if (isHandedOver && !isAside(submitter)) this.markSent();
    },
    onSuccess: () => this.markSent(),
    onReset: () => {
      this.#sent = undefined;
      this.#typedWhileSending = false;
      this.early.forget();
    }
  } satisfies PluginHooks;

  readonly #form: Form;
  readonly #onSent: (() => void) | undefined;
  /** The edits that the last successful submit sent. */
  #sent: Map<string, unknown> | undefined;
  #typedWhileSending = false;

  /** `onSent` is called when a submit that had every edit has succeeded. */
  constructor(form: Form, onSent?: () => void) {
    this.#form = form;
    this.#onSent = onSent;
  }

  /** The names of the edited fields. */
  get names(): Set<string> {
    return new Set([...Object.keys(this.#form.dirty.current), ...this.early.names]);
  }

  /** Whether any field is edited, sent or not. It is cheap enough for every keystroke. */
  get exist(): boolean {
    return this.#form.modified.current || this.early.names.size > 0;
  }

  /** Whether a submit has succeeded, and nothing was edited since. A success may leave fields dirty. */
  get areSent(): boolean {
    const sent = this.#sent;
    const { field } = this.#form;
    return (
      !!sent &&
      // With `use:enhance`, a server's errors come after the submit that seemed to succeed.
      !hasOutsideErrors(this.#form) &&
      [...this.names].every((name) => equal(sent.get(name), field(name).value))
    );
  }

  /** Takes it that the server has what the form holds, unless more was typed while that was sent. */
  markSent(): void {
    if (this.#typedWhileSending) return;
    this.#sent = new Map([...this.names].map((name) => [name, this.#form.field(name).value]));
    this.#onSent?.();
  }

  /** Call it from `attach`. Returns its clean-up. */
  attach(element: HTMLElement): () => void {
    this.early.stopLooking();
    const onInput = ({ target }: Event): void => {
      // A hidden input fires this when code writes its value.
      this.#typedWhileSending ||= this.sending && (target as HTMLInputElement).type !== 'hidden';
    };
    const { submitting, submitted } = this.#form;
    const stops = [
      listen(element, 'input', onInput, true),
      // `formAction` fires this before a redirect, after which the success may come too late.
      listen(element, 'formwell:saved', this.hooks.onSuccess),
      submitting.subscribe((isSubmitting) => {
        if (isSubmitting || !this.sending) return;
        this.sending = false;
        // The form's own `onSuccess`, which may leave the page, runs before any plugin's.
        if (submitted.current) this.markSent();
      })
    ];
    return () => {
      for (const stop of stops) stop();
      this.early.forget();
    };
  }
}
