import { untrack } from 'svelte';
import { toStore } from 'svelte/store';
import type { Plugin } from '../index.js';
import { Keeper } from './draft/keeper.js';
import { Ledger } from './draft/ledger.js';
import { Shelf, type DraftStorage } from './draft/shelf.js';
import { Edits } from './edits.js';

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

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
    const edits = new Edits(form);
    const ledger = new Ledger(form);
    const shelf = new Shelf(typeof storage === 'function' ? storage : () => storage, maxAge);
    let keeper: Keeper | undefined;
    let opening: ReturnType<typeof setTimeout> | undefined;

    function open(key: string): void {
      keeper = new Keeper({ form, edits, ledger, shelf }, key);
      keeper.restore();
    }

    function changeKey(key: string): void {
      keeper?.close();
      keeper = undefined;
      form.reset();
      // The new record's `initial`, and any reset that comes with it, must arrive first.
      clearTimeout(opening);
      opening = setTimeout(() => open(key));
    }

    // A redirect detaches the form before its submit succeeds, so the keeper stays for this.
    function onSuccess(): void {
      if (edits.markSent()) keeper?.forget();
    }

    function attach(element: HTMLElement): () => void {
      const flush = (): void => keeper?.flush();
      const saveOn: [EventTarget, string][] = [
        [window, 'pagehide'],
        // A phone may end a hidden page with no other event.
        [document, 'visibilitychange']
      ];
      // By the time that a link has changed the key, the form holds the next record.
      if (typeof key === 'function') saveOn.push([window, 'click'], [window, 'popstate']);
      for (const [target, type] of saveOn) target.addEventListener(type, flush, true);

      let lastKey = currentKey();
      shelf.sweep();
      open(lastKey);
      const stops = [
        edits.watch(element, onSuccess),
        form.submitting.subscribe((submitting) => submitting && keeper?.restoration.withdraw()),
        form.formError.subscribe(() => keeper?.schedule()),
        toStore(() => form.locale).subscribe(() => keeper?.restoration.noticeLocale()),
        form.steps?.step.subscribe(() => keeper?.schedule()),
        toStore(currentKey).subscribe((key) => {
          if (key !== lastKey) untrack(() => changeKey((lastKey = key)));
        })
      ];
      return () => {
        flush();
        keeper?.close();
        clearTimeout(opening);
        for (const [target, type] of saveOn) target.removeEventListener(type, flush, true);
        for (const stop of stops) stop?.();
      };
    }

    return {
      attach,
      onField(field) {
        edits.notice(field);
        ledger.notice(field);
        keeper?.notice(field);
      },
      onSuccess,
      onReset() {
        edits.reset();
        ledger.reset();
        // A reset that comes with a new key starts the next record, and discards nothing.
        if (keeper?.key === currentKey()) keeper.forget();
      }
    };
  };
}
