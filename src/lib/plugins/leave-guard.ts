import type { Plugin } from '../index.js';
import { Edits } from './edits.js';

/** Has the browser ask before the page closes with edits that were not submitted. */
export function leaveGuard(): Plugin {
  return (form) => {
    const edits = new Edits(form);
    const isEdited = (): boolean => form.modified.current || edits.early.size > 0;

    function ask(event: Event): void {
      // While the form is being sent, it is `onSubmit` that leaves the page.
      if (isEdited() && !edits.sending && !edits.areSent) event.preventDefault();
    }

    /** A mere listener keeps the page out of Firefox's back/forward cache. */
    function guard(on: boolean): void {
      if (on) window.addEventListener('beforeunload', ask);
      else globalThis.window?.removeEventListener('beforeunload', ask);
    }

    function onSuccess(): void {
      if (edits.markSent()) guard(false);
    }

    return {
      attach(element) {
        const stop = edits.watch(element, onSuccess);
        const stopErrors = form.formError.subscribe((error) => error && guard(isEdited()));
        return () => {
          stop();
          stopErrors();
          guard(false);
        };
      },
      onField(field) {
        edits.notice(field);
        guard(isEdited());
      },
      onSuccess,
      onReset() {
        edits.reset();
        guard(false);
      }
    };
  };
}
