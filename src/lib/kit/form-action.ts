import { navigating, page } from '$app/state';
import { DEV } from 'esm-env';
import { untrack } from 'svelte';
import { SubmitError, type Plugin, type SubmitContext } from '../index.js';
import { listen } from '../platform/listen.js';
import { native } from '../platform/native.js';
import { settingOf } from '../platform/setting.js';
import { Edits } from '../plugins/edits.js';
import { guardLeaving, type ConfirmLeave } from './leaving.js';
import { onKeyChange } from './navigation.js';
import { followRedirect, updatePage } from './page-update.js';
import { markShown, messagesIn, showPageReply } from './reply.js';
import { callAction, type Answer } from './request.js';

/** The options of `formAction`. */
export interface FormActionOptions {
  /** Whether a success resets the form. By default its values stay. */
  reset?: boolean;
  /**
   * Whether to ask before leaving with edits that were not saved, or the question to ask. A function
   * gets the address, asks in its own way, and resolves to `true` to go on.
   */
  confirmLeave?: ConfirmLeave;
  /**
   * Tells what the form edits. A navigation that changes it resets the form. By default it is the
   * path that the form posts to, with the form's `id` value.
   */
  key?(): string | number | null | undefined;
}

/** A plugin that posts the form to a SvelteKit form action, and shows the action's reply. */
export function formAction({ reset, confirmLeave = false, key }: FormActionOptions = {}): Plugin {
  return (form) => {
    const { onSubmit: ownSubmit, afterSuccess } = form.options;
    const reply = untrack(() => showPageReply(form, reset ? 'reset' : afterSuccess));
    const edits = new Edits(form);
    let element: HTMLElement | undefined;
    let typedSinceSending = false;
    let redirecting = false;
    /** Stops waiting for the answer that is on its way. The request itself goes on. */
    let abandon: (() => void) | undefined;

    const target = (): string =>
      `${new URL(settingOf('action', element), page.url).pathname} ${form.field('id').value}`;
    onKeyChange(key ?? target, () => {
      form.reset();
      abandon?.();
    });
    guardLeaving(form, confirmLeave, {
      hasEdits: () => edits.exist && !edits.areSent,
      isLeavingBySubmit: ({ type }) =>
        redirecting || (!!ownSubmit && edits.sending && (type === 'goto' || type === 'leave'))
    });

    async function ask(context: SubmitContext): Promise<Answer> {
      const answer = await callAction(form, context);
      // Refreshing or redirecting would cancel a navigation that the person has begun since.
      // One that leaves the app never settles, and after a download the page is still here.
      if (!navigating.willUnload) await navigating.complete?.catch(() => {});
      context.signal.throwIfAborted();
      return answer;
    }

    async function onSubmit(_: unknown, context: SubmitContext): Promise<unknown> {
      const { pathname } = page.url;
      typedSinceSending = false;
      const answer = await new Promise<Answer>((resolve, reject) => {
        abandon = () => reject(new DOMException('The form has moved on.', 'AbortError'));
        ask(context).then(resolve, reject);
      });
      const { result, response } = answer;
      const data = result.type === 'redirect' ? undefined : result.data;

      if (result.type !== 'redirect') await updatePage(answer, context.signal);
      else if (pathname === page.url.pathname) {
        redirecting = true;
        // A draft must go now: Firefox may lose what a page writes to storage as it is left.
        if (element) native(element).dispatchEvent(new Event('formwell:saved'));
        await followRedirect(answer).finally(() => (redirecting = false));
      }
      context.signal.throwIfAborted();

      const messages = messagesIn(data);
      if (messages) form.setErrors(messages);
      else if (result.type === 'failure') throw new SubmitError('', { response, cause: data });
      else if (reset && !typedSinceSending) form.reset();
      return data;
    }

    function attach(attached: HTMLElement): () => void {
      const stop = edits.attach(attached);
      if (reply?.succeeded && !element && !edits.early.names.size) edits.markSent();
      element = attached;
      markShown(reply?.data);
      if (DEV && !ownSubmit && element instanceof HTMLFormElement && !settingOf('method', element))
        console.warn(
          'Formwell: add method="POST" to this form. Without JavaScript it would put its values in the URL.',
          element
        );
      const stopListening = listen(
        attached,
        'input',
        ({ isTrusted }) => (typedSinceSending ||= isTrusted),
        true
      );
      return () => {
        stop();
        stopListening();
      };
    }

    return {
      ...edits.hooks,
      attach,
      onSubmit,
      result: reply?.succeeded ? reply.data : undefined,
      accepts: (submitter) =>
        !/^(get|dialog)$/i.test(settingOf('method', element, submitter)) &&
        /^(_self)?$/i.test(settingOf('target', element, submitter)) &&
        // A remote form sends itself.
        !/[?&]\/remote=/.test(settingOf('action', element, submitter))
    };
  };
}
