import type { Field, Form } from '../index.js';
import { controlsTypedEarly, wasRefilled } from './typed-early.js';

const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (a instanceof Date && b instanceof Date && +a === +b);

/** Whether a button sends the form somewhere other than where it is saved, as a preview does. */
const isAside = (button: HTMLElement | null): boolean =>
  /^(get|dialog)$/i.test(button?.getAttribute('formmethod') ?? '') ||
  !/^(_self|_top|_parent)?$/i.test(button?.getAttribute('formtarget') ?? '');

/** Knows which of a form's fields are edited, and whether a submit has sent those edits. */
export class Edits {
  /** The fields that were typed in before hydration. With no `initial` value, they are not dirty. */
  readonly early = new Set<string>();
  /** Those of them that the browser filled in from an earlier visit, which are no newer than a draft. */
  readonly refilled = new Set<string>();
  /** Whether a submit has passed its checks, and waits for its answer. */
  sending = false;

  readonly #form: Form;
  readonly #earlyControls = controlsTypedEarly();
  /** The edits that the last successful submit sent. */
  #sent: Map<string, unknown> | undefined;
  #typedWhileSending = false;

  constructor(form: Form) {
    this.#form = form;
  }

  /** The names of the edited fields. */
  get names(): Set<string> {
    return new Set([...Object.keys(this.#form.dirty.current), ...this.early]);
  }

  /** Whether a submit has succeeded, and nothing was edited since. A success leaves fields dirty. */
  get areSent(): boolean {
    const sent = this.#sent;
    const isSent = (name: string): boolean => isSame(sent?.get(name), this.#form.field(name).value);
    return !!sent && !this.#isRefused && [...this.names].every(isSent);
  }

  /** With `use:enhance`, a server's errors come after the submit that seemed to succeed. */
  get #isRefused(): boolean {
    const { formError, errors, field } = this.#form;
    const isFromOutside = (name: string): boolean => field(name).issues[0]?.rule === 'external';
    return (
      (!!formError.current && isFromOutside('')) || Object.keys(errors.current).some(isFromOutside)
    );
  }

  /** Call it from `onField`. */
  notice(field: Field): void {
    if (!this.#earlyControls.size) return;
    const changed = field.elements.filter((control) => this.#earlyControls.delete(control));
    if (!changed.length) return;
    this.early.add(field.name);
    if (changed.every(wasRefilled)) this.refilled.add(field.name);
  }

  /** Call it from `onSuccess`. Returns whether that submit had every edit. */
  markSent(): boolean {
    if (this.#typedWhileSending) return false;
    this.#sent = new Map([...this.names].map((name) => [name, this.#form.field(name).value]));
    return true;
  }

  /** Call it from `onReset`. */
  reset(): void {
    this.#sent = undefined;
    this.#typedWhileSending = false;
    this.#forgetEarly();
  }

  /** Follows the submits. `submitted` is the only sign of one that was handed to the browser. */
  watch(element: HTMLElement, onSubmitted: () => void): () => void {
    const { submitting, validating, submitted } = this.#form;
    // The rest belong to other forms.
    this.#earlyControls.clear();
    let wasSubmitted = submitted.current;
    const followSubmit = (): void => {
      const sending = submitting.current && (this.sending || !validating.current);
      if (sending && !this.sending) this.#typedWhileSending = false;
      this.sending = sending;
    };
    const onInput = ({ target }: Event): void => {
      // A hidden input fires this when code writes its value.
      this.#typedWhileSending ||= this.sending && (target as HTMLInputElement).type !== 'hidden';
    };
    let wentAside = false;
    const onSubmit = (event: Event): void => {
      if (Node.prototype.contains.call(event.target, element))
        wentAside = isAside((event as SubmitEvent).submitter);
    };
    // The form's own listener ends a submit that it hands over, so this one must come before it.
    const root = Node.prototype.getRootNode.call(element);
    const scope = root instanceof ShadowRoot ? root : document;
    scope.addEventListener('submit', onSubmit, true);
    const { addEventListener, removeEventListener } = HTMLElement.prototype;
    addEventListener.call(element, 'input', onInput, true);
    // `formAction` fires this before a redirect, after which the success may come too late.
    addEventListener.call(element, 'formwell:saved', onSubmitted);
    const stops = [
      () => removeEventListener.call(element, 'formwell:saved', onSubmitted),
      () => this.#forgetEarly(),
      () => removeEventListener.call(element, 'input', onInput, true),
      () => scope.removeEventListener('submit', onSubmit, true),
      submitting.subscribe(followSubmit),
      validating.subscribe(followSubmit),
      submitted.subscribe((isSubmitted) => {
        if (isSubmitted && !wasSubmitted && !wentAside) onSubmitted();
        wasSubmitted = isSubmitted;
      })
    ];
    return () => stops.forEach((stop) => stop());
  }

  #forgetEarly(): void {
    this.early.clear();
    this.refilled.clear();
  }
}
