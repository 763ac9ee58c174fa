import { readDraft, writeDraft, type Contents } from './format.js';

const PREFIX = 'formwell:draft:';

/** What `draft` needs of a `Storage`. */
export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Keeps drafts in a storage that may be full, blocked or corrupt. It never throws. */
export class Shelf {
  readonly #storage: () => DraftStorage;
  readonly #maxAge: number;
  #warned = false;

  constructor(storage: () => DraftStorage, maxAge: number) {
    this.#storage = storage;
    this.#maxAge = maxAge;
  }

  /** The draft under a key. One that is corrupt or too old is removed; a newer release's is left. */
  load(key: string): Contents | undefined {
    return this.#use((storage) => {
      const text = storage.getItem(PREFIX + key);
      const draft = typeof text === 'string' && readDraft(text);
      if (!draft || draft === 'newer') return;
      if (
        draft !== 'corrupt' &&
        Date.now() < Math.min(draft.expiresAt, draft.savedAt + this.#maxAge)
      )
        return draft;
      storage.removeItem(PREFIX + key);
    });
  }

  /** Returns whether the draft was stored. */
  save(key: string, contents: Contents): boolean {
    const savedAt = Date.now();
    const draft = { ...contents, savedAt, expiresAt: savedAt + this.#maxAge };
    return !!this.#use((storage) => {
      storage.setItem(PREFIX + key, writeDraft(draft));
      return true;
    });
  }

  remove(key: string): void {
    this.#use((storage) => storage.removeItem(PREFIX + key));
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
