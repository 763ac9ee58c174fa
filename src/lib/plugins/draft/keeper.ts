import type { Field, Form } from '../../index.js';
import type { Edits } from '../edits.js';
import { censor, collect } from './collect.js';
import type { Contents } from './format.js';
import type { Ledger } from './ledger.js';
import { Restoration } from './restoration.js';
import type { Shelf } from './shelf.js';

/** How long a change waits to be saved, so that a keystroke costs no write. */
const DELAY_MS = 300;
const NOTHING: Contents = { step: 0, edits: [] };

/** What a keeper works with. All of it outlasts a change of key. */
export interface Parts {
  form: Form;
  edits: Edits;
  ledger: Ledger;
  shelf: Shelf;
}

/** Restores the draft under one key, and keeps it up to date. */
export class Keeper {
  readonly key: string;
  readonly restoration: Restoration;

  readonly #parts: Parts;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** What it last read or wrote. Writing that again would put off its expiry, or undo another tab's. */
  #stored = JSON.stringify(NOTHING);
  /** How many secrets were known when it last wrote. */
  #secrets = 0;
  #closed = false;

  constructor(parts: Parts, key: string) {
    this.key = key;
    this.restoration = new Restoration(parts.form, parts.ledger, parts.edits);
    this.#parts = parts;
  }

  restore(): void {
    const { shelf, ledger } = this.#parts;
    const draft = shelf.load(this.key);
    if (draft) {
      this.#stored = JSON.stringify({ step: draft.step, edits: draft.edits });
      this.#secrets = ledger.secrets.size;
      this.restoration.start(draft).catch((cause: unknown) => {
        console.warn('Formwell: a draft could not be restored.', cause);
      });
    }
    this.schedule();
  }

  /** Call it from `onField`. */
  notice(field: Field): void {
    this.restoration.notice(field);
    this.schedule();
  }

  /** Saves soon. Later changes do not put that off, so steady typing is saved too. */
  schedule(): void {
    if (!this.#closed) this.#timer ??= setTimeout(() => this.flush(), DELAY_MS);
  }

  /** Saves now, if a save is due. */
  flush(): void {
    if (this.#timer === undefined) return;
    this.#unschedule();
    const { shelf, ledger } = this.#parts;
    const contents = this.#contents();
    const text = JSON.stringify(contents);
    if (text === this.#stored) return;

    if (!contents.step && !contents.edits.length) shelf.remove(this.key);
    else if (!shelf.save(this.key, contents)) {
      // The older draft is better than none, unless it may hold what has since become a secret.
      if (ledger.secrets.size > this.#secrets) shelf.remove(this.key);
      return;
    }
    this.#stored = text;
    this.#secrets = ledger.secrets.size;
  }

  /** Stops, and leaves the stored draft as it is. */
  close(): void {
    this.#closed = true;
    this.#unschedule();
    this.restoration.cancel();
  }

  forget(): void {
    this.#unschedule();
    this.restoration.cancel();
    this.#stored = JSON.stringify(NOTHING);
    this.#parts.shelf.remove(this.key);
  }

  #unschedule(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** The current step, or an earlier one with a file or a secret, whose loss must not go unseen. */
  #stepToResume(): number {
    const { form, edits, ledger } = this.#parts;
    let step = this.restoration.step ?? form.steps?.step.current ?? 0;
    for (const name of step ? edits.names : []) {
      const { value, elements } = form.field(name);
      const isLost =
        [value].flat().some((item) => item instanceof Blob) || (!!value && ledger.isSecret(name));
      if (isLost && !elements.length) step = Math.min(step, ledger.stepOf(name) ?? step);
    }
    return step;
  }

  #contents(): Contents {
    const { form, edits, ledger } = this.#parts;
    const { restoration } = this;
    if (edits.areSent) return NOTHING;
    ledger.catchUp();
    const { names } = edits;
    const needsControl = (column: string): boolean =>
      ledger.needsControl(column) || restoration.expects(column);
    const current = collect(form, names, ledger).flatMap((edit) =>
      censor(edit, ledger, needsControl)
    );
    const waiting = restoration.waiting.flatMap((edit) =>
      names.has(edit.name)
        ? []
        : censor(edit, ledger, (column) => !!edit.controls?.includes(column))
    );
    return {
      step: this.#stepToResume(),
      // In a fixed order, the same edits make the same text.
      edits: [...current, ...waiting].sort((a, b) => (a.name < b.name ? -1 : 1))
    };
  }
}
