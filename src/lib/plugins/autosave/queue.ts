import { SubmitError, type Form, type PluginHooks } from '../../index.js';
import { isAside } from '../edits.js';

/** How the last edit stands. An edit that fails its checks stays `'unsaved'`. */
export type AutosaveStatus = 'unsaved' | 'saving' | 'saved' | 'failed';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;

/** Whether the server has refused the values themselves, so that sending them again cannot help. */
function isRefusal(error: unknown): boolean {
  if (!(error instanceof SubmitError)) return false;
  const status = `${error.response?.status}`;
  return Object.keys(error.errors).length > 0 || /^4(?!08|25|29)/.test(status);
}

/** Resolves once the submit that is under way has ended and has called its callbacks. */
function submitEnded({ submitting }: Form): Promise<void> {
  return new Promise((resolve) => {
    const stop = submitting.subscribe((isSubmitting) => {
      if (!isSubmitting) setTimeout(() => resolve(stop()));
    });
  });
}

/** Submits a form's edits one request at a time, until the last of them is saved. */
export class SaveQueue {
  /** It has none before the first edit, or after a reset. */
  status: AutosaveStatus | undefined;
  /** Whether there is an edit that the request under way does not hold. */
  isOvertaken = false;
  /** A form that is off the page has no checks, and so must send nothing. */
  isAttached = false;

  /** The hooks that keep it up to date. A submit by the person counts as a save too. */
  readonly hooks = {
    onSend: (submitter, isHandedOver, signal) => {
      if (isAside(submitter)) return;
      this.pause();
      this.isOvertaken = false;
      this.#setStatus(isHandedOver ? 'saved' : 'saving');
      void submitEnded(this.#form).then(() => this.#ended(signal));
    },
    onSuccess: () => {
      this.#failures = 0;
      // What the form's own `onSuccess` has set came from the server, and need not go back.
      if (!this.isOvertaken) this.pause();
      this.#setStatus(this.isOvertaken ? 'unsaved' : 'saved');
    },
    onReset: () => {
      this.pause();
      this.isOvertaken = false;
      this.#setStatus(undefined);
    }
  } satisfies PluginHooks;

  readonly #form: Form;
  readonly #onStatus: (status: AutosaveStatus | undefined) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #next: Promise<void> | undefined;
  #failures = 0;

  constructor(form: Form, onStatus: (status: AutosaveStatus | undefined) => void) {
    this.#form = form;
    this.#onStatus = onStatus;
  }

  /** Whether the server may lack an edit. */
  get isUnsaved(): boolean {
    return !!this.status && this.status !== 'saved';
  }

  /** Notes an edit, and saves it after a pause. */
  edited(delay: number): void {
    const isSubmitting = this.#form.submitting.current;
    this.isOvertaken ||= isSubmitting;
    if (!isSubmitting || this.status !== 'saving') this.#setStatus('unsaved');
    this.#saveAfter(delay);
  }

  /** Notes what a submit has thrown. */
  threw(error: unknown): void {
    this.#fail(!isRefusal(error));
  }

  /** Saves now, or as soon as the submit that is under way has ended. */
  async save(): Promise<void> {
    this.pause();
    if (this.#form.submitting.current) {
      this.#next ??= submitEnded(this.#form).then(() => {
        this.#next = undefined;
        return this.save();
      });
      return this.#next;
    }
    if (this.isUnsaved && this.isAttached) await this.#form.submit({ quiet: true });
  }

  /** Calls off the save that is waiting for its time. */
  pause(): void {
    clearTimeout(this.#timer);
  }

  /** No hook tells of `cancel()`, or of the errors that `onSubmit` has set in a quiet submit. */
  #ended(signal: AbortSignal | undefined): void {
    const { submitting, formError, errors } = this.#form;
    if (this.status !== 'saving' || submitting.current) return;
    if (signal?.aborted) this.#setStatus('unsaved');
    else this.#fail(!!formError.current && !Object.keys(errors.current).length);
  }

  #saveAfter(delay: number): void {
    this.pause();
    this.#timer = setTimeout(() => this.save(), delay);
  }

  #fail(mayRetry: boolean): void {
    if (!this.status) return;
    this.#setStatus('failed');
    const delay = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS);
    // A newer edit has its own time already.
    if (mayRetry && !this.isOvertaken) this.#saveAfter(delay);
  }

  #setStatus(status: AutosaveStatus | undefined): void {
    if (status !== this.status) this.#onStatus((this.status = status));
  }
}
