import type { Plugin } from '../index.js';
import { listen } from '../platform/listen.js';
import { holdLink, pinAction, savers, type Saver } from './autosave/leaving.js';
import { SaveQueue, type AutosaveStatus } from './autosave/queue.js';
import { TypedEarly } from './typed-early.js';

export type { AutosaveStatus };

/** How long a navigation waits for a save, before the person is asked. */
const PATIENCE_MS = 5000;

/** The options of `autosave`. */
export interface AutosaveOptions {
  /** How many milliseconds a pause in editing must last. 1000 by default. */
  delay?: number;
  /** Follows how the last edit stands. It gets `undefined` after a reset. */
  onStatus?(status: AutosaveStatus | undefined): void;
}

/** Submits a valid form after each pause in editing, without moving the focus or showing errors. */
export function autosave({ delay = 1000, onStatus }: AutosaveOptions = {}): Plugin {
  if (!Number.isFinite(delay) || delay < 0)
    throw new RangeError(`Formwell: autosave's delay is a number of milliseconds, not "${delay}".`);

  return (form) => {
    const early = new TypedEarly();
    /** The page's address at the last edit. */
    let address = '';
    /** Whether the person has agreed to leave without the last edit. */
    let isGivenUp = false;

    const queue = new SaveQueue(form, (status) => {
      guardUnload();
      onStatus?.(status);
    });
    const saver: Saver = {
      isAtRisk: () => queue.isUnsaved && !isGivenUp,
      async finish(ask) {
        await Promise.race([queue.save(), new Promise((end) => setTimeout(end, PATIENCE_MS))]);
        return !saver.isAtRisk() || (isGivenUp = await ask());
      }
    };
    savers.set(form, saver);

    function onChange(): void {
      address = document.URL;
      isGivenUp = false;
      queue.edited(delay);
    }

    function askBeforeUnload(event: Event): void {
      if (!saver.isAtRisk()) return;
      event.preventDefault();
      void queue.save();
    }

    /** A mere listener keeps the page out of Firefox's back/forward cache. */
    function guardUnload(): void {
      if (queue.isUnsaved && queue.isAttached) addEventListener('beforeunload', askBeforeUnload);
      else removeEventListener('beforeunload', askBeforeUnload);
    }

    /** The form is being removed, so there is no later time at which to send its last edit. */
    function sendLast(element: HTMLElement): void {
      if (!saver.isAtRisk() || (queue.status === 'saving' && !queue.isOvertaken)) return;
      form.cancel();
      pinAction(element, address || document.URL);
      void form.submit({ quiet: true }).then((isSaved) => {
        if (!isSaved) console.warn('Formwell: a form was removed with edits that are not saved.');
      });
    }

    function attach(element: HTMLElement): () => void {
      const stops = [
        listen(window, 'online', () => queue.save(), true),
        // A phone may end a hidden page with no other event.
        listen(document, 'visibilitychange', () => document.hidden && queue.save(), true),
        listen<MouseEvent>(window, 'click', (event) => holdLink(event, form, saver), true),
        // Plugins get no `onError` for a quiet submit.
        listen<CustomEvent>(element, 'formerror', ({ detail }) => queue.threw(detail), true),
        listen(element, 'formwell:saved', queue.hooks.onSuccess, true),
        // The form's own `onSuccess`, which may leave the page, runs before any plugin's.
        form.submitted.subscribe((isSubmitted) => {
          if (isSubmitted && queue.status === 'saving') queue.hooks.onSuccess();
        })
      ];

      queue.isAttached = true;
      if (queue.isUnsaved || early.names.size > early.refilled.size) onChange();
      early.stopLooking();
      early.forget();
      guardUnload();

      return () => {
        for (const stop of stops) stop();
        queue.pause();
        queue.isAttached = false;
        guardUnload();
        sendLast(element);
      };
    }

    return { ...queue.hooks, attach, onChange, onField: (field) => early.notice(field) };
  };
}
