import type { Plugin } from '../index.js';
import { Edits } from './edits.js';

/** Has the browser ask before the page closes with edits that were not submitted. */
export function leaveGuard(): Plugin {
  return (form) => {
    const edits = new Edits(form, () => guard(false));

    function ask(event: Event): void {
      // While the form is being sent, it is `onSubmit` that leaves the page.
      if (edits.exist && !edits.sending && !edits.areSent) event.preventDefault();
    }

    /** A mere listener keeps the page out of Firefox's back/forward cache. */
    function guard(on: boolean): void {
      if (on) window.addEventListener('beforeunload', ask);
      else globalThis.window?.removeEventListener('beforeunload', ask);
    }

    return {
      ...edits.hooks,
      attach(element) {
        const stop = edits.attach(element);
        const stopErrors = form.formError.subscribe((error) => error && guard(edits.exist));
        return () => {
          stop();
          stopErrors();
          guard(false);
        };
      },
      onField(field) {
        edits.hooks.onField(field);
        guard(edits.exist);
      },
      onReset() {
        edits.hooks.onReset();
        guard(false);
      }
    };
  };
}
