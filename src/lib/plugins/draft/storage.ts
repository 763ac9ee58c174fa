import { readDraft, writeDraft, type Contents } from './format.js';

const PREFIX = 'formwell:draft:';
const EMPTY = JSON.stringify({ step: 0, edits: [] });

/** What `draft` needs of a `Storage`. */
export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** A form's stored draft, in a storage that may be full, blocked or corrupt. It never throws. */
export class StoredDraft {
  /** The key that was last opened. */
  key = '';

  readonly #storage: () => DraftStorage;
  readonly #maxAge: number;
  /** What it last read or wrote. Writing that again would put off its expiry, or undo another tab's. */
  #text = EMPTY;
  #warned = false;

  constructor(storage: () => DraftStorage, maxAge: number) {
    this.#storage = storage;
    this.#maxAge = maxAge;
  }

  /** The draft under a key. One that is corrupt or too old is removed; a newer release's is left. */
  open(key: string): Contents | undefined {
    this.key = key;
    this.#text = EMPTY;
    const text = this.#use((storage) => storage.getItem(PREFIX + key));
    const draft = typeof text === 'string' && readDraft(text);
    if (!draft || draft === 'newer') return;
    const hasExpired =
      draft === 'corrupt' || Date.now() >= Math.min(draft.expiresAt, draft.savedAt + this.#maxAge);
    if (hasExpired) return void this.remove();
    this.#text = JSON.stringify({ step: draft.step, edits: draft.edits });
    return draft;
  }

  /** Stores what has changed, or removes a draft that holds nothing. Returns whether it could. */
  save(contents: Contents): boolean {
    const text = JSON.stringify(contents);
    if (text === this.#text) return true;
    const savedAt = Date.now();
    const draft = { ...contents, savedAt, expiresAt: savedAt + this.#maxAge };
    return !!this.#use((storage) => {
      if (text === EMPTY) storage.removeItem(PREFIX + this.key);
      else storage.setItem(PREFIX + this.key, writeDraft(draft));
      return (this.#text = text);
    });
  }

  remove(): void {
    this.#text = EMPTY;
    this.#use((storage) => storage.removeItem(PREFIX + this.key));
  }

  /** Removes every expired draft, since its own form may never be opened again. */
  sweep(): void {
    this.#use((storage) => {
      for (const key of Object.keys(storage)) {
        const draft = key.startsWith(PREFIX) && readDraft(storage.getItem(key) ?? '');
        if (typeof draft === 'object' && draft.expiresAt <= Date.now()) storage.removeItem(key);
      }
    });
  }

  #use<Result>(action: (storage: DraftStorage) => Result): Result | undefined {
    try {
      return action(this.#storage());
    } catch (cause) {
      if (!this.#warned) console.warn('Formwell: the storage for drafts failed.', cause);
      this.#warned = true;
    }
  }
}
