import { untrack } from 'svelte';
import { toStore } from 'svelte/store';
import type { Plugin } from '../index.js';
import { listen } from '../platform/listen.js';
import { collect } from './draft/collect.js';
import { SeenColumns } from './draft/columns.js';
import { Restore } from './draft/restore.js';
import { StoredDraft, type DraftStorage } from './draft/storage.js';
import { Edits } from './edits.js';

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;
/** How long a change waits to be saved, so that a keystroke costs no write. */
const DELAY_MS = 300;

/** The options of `draft`. */
export interface DraftOptions {
  /** Tells this form's draft from every other. When a getter's result changes, the form starts anew. */
  key: string | (() => string);
  /** `sessionStorage` by default. A getter, `() => localStorage`, is safe in server rendering. */
  storage?: DraftStorage | (() => DraftStorage);
  /** How many milliseconds a draft lasts after its last change. A week by default. */
  maxAge?: number;
}

/** Saves a form's edits, less files and secrets, and restores them when it is next shown. */
export function draft(options: DraftOptions): Plugin {
  const { key, storage = () => sessionStorage, maxAge = WEEK_MS } = { ...options };
  if (typeof key !== 'function' && (typeof key !== 'string' || !key))
    throw new TypeError('Formwell: draft needs a key, as in draft({ key: "signup" }).');
  if (typeof maxAge !== 'number' || !(maxAge > 0))
    throw new RangeError(
      `Formwell: a draft's maxAge is a number of milliseconds, not "${maxAge}".`
    );
  const currentKey = typeof key === 'function' ? key : () => key;

  return (form) => {
    const stored = new StoredDraft(typeof storage === 'function' ? storage : () => storage, maxAge);
    const seen = new SeenColumns(form);
    const edits = new Edits(form, forget);
    /** Set while a draft is open, and so is kept up to date. */
    let restore: Restore | undefined;
    let saving: ReturnType<typeof setTimeout> | undefined;
    let opening: ReturnType<typeof setTimeout> | undefined;
    let secretsWhenStored = 0;

    /** Later changes do not put the save off, so steady typing is saved too. */
    function saveSoon(): void {
      if (restore) saving ??= setTimeout(saveNow, DELAY_MS);
    }

    function saveNow(): void {
      if (!saving) return;
      clearTimeout(saving);
      saving = undefined;
      const contents = edits.areSent
        ? { step: 0, edits: [] }
        : collect(form, edits.names, seen, restore!);
      if (stored.save(contents)) secretsWhenStored = seen.secrets.size;
      // The older draft is better than none, unless it may hold what has since become a secret.
      else if (seen.secrets.size > secretsWhenStored) stored.remove();
    }

    function open(key: string): void {
      const contents = stored.open(key);
      secretsWhenStored = seen.secrets.size;
      restore = new Restore(form, seen, edits);
      if (contents)
        restore.start(contents).catch((cause: unknown) => {
          console.warn('Formwell: a draft could not be restored.', cause);
        });
      saveSoon();
    }

    /** Stops, and leaves the stored draft as it is. */
    function close(): void {
      clearTimeout(saving);
      clearTimeout(opening);
      restore?.cancel();
      restore = saving = undefined;
    }

    function forget(): void {
      restore?.cancel();
      // It may be closed by now: a redirect detaches the form before its submit succeeds.
      if (stored.key) stored.remove();
    }

    function changeKey(key: string): void {
      close();
      stored.key = '';
      form.reset();
      // The new record's `initial`, and any reset that comes with it, must arrive first.
      opening = setTimeout(() => open(key));
    }

    function attach(element: HTMLElement): () => void {
      let lastKey = currentKey();
      stored.sweep();
      open(lastKey);
      const stops = [
        // A phone may end a hidden page with no other event.
        listen(window, 'pagehide visibilitychange', saveNow, true),
        // By the time that a link has changed the key, the form holds the next record.
        typeof key === 'function' ? listen(window, 'click popstate', saveNow, true) : undefined,
        edits.attach(element),
        form.submitting.subscribe((submitting) => submitting && restore?.takeOutUnshown()),
        form.formError.subscribe(saveSoon),
        form.steps?.step.subscribe(saveSoon),
        toStore(() => form.locale).subscribe(() => restore?.retry()),
        toStore(currentKey).subscribe((key) => {
          if (key !== lastKey) untrack(() => changeKey((lastKey = key)));
        })
      ];
      return () => {
        saveNow();
        close();
        for (const stop of stops) stop?.();
      };
    }

    return {
      ...edits.hooks,
      attach,
      onField(field) {
        edits.hooks.onField(field);
        seen.notice(field);
        restore?.retry(field);
        saveSoon();
      },
      onReset() {
        edits.hooks.onReset();
        // A reset that comes with a new key starts the next record, and discards nothing.
        if (stored.key === currentKey()) forget();
      }
    };
  };
}
