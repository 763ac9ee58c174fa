import { page } from '$app/state';
import type { Form, FormOptions } from '../index.js';

type Data = Record<string, unknown>;

/**
 * Results that a form has shown already. They linger in `page.form`, where a form that is created
 * later must not take them for its own. Only the browser adds to it.
 */
const shown = new WeakSet<Data>();

const asData = (value: unknown): Data | undefined =>
  value && typeof value === 'object' ? (value as Data) : undefined;

/** Keeps an action's result from the forms that are created from now on. */
export function markShown(result: unknown): void {
  const data = asData(result);
  if (data) shown.add(data);
}

/** The messages in an action's result, as `setErrors` takes them, if it has any. */
export function messagesIn(result: unknown): Record<string, string> | undefined {
  const { errors, formError } = asData(result) ?? {};
  const messages = Object.entries({ ...asData(errors), '': formError }).filter(([, message]) =>
    typeof message === 'string' ? message : Object.keys(asData(message) ?? {}).length
  );
  return messages.length ? (Object.fromEntries(messages) as Record<string, string>) : undefined;
}

/** Shows the reply to a post that was made without JavaScript, and returns it, if it is this form's. */
export function showPageReply(
  form: Form,
  afterSuccess: FormOptions['afterSuccess']
): { data: Data; succeeded: boolean } | undefined {
  const data = asData(page.form);
  if (!data || shown.has(data) || data.id !== form.id) return;
  const messages = messagesIn(data);
  const succeeded = !messages && page.status < 400;
  // Any site can make a browser post, so the values that come back may not be the person's own.
  if (!succeeded || afterSuccess !== 'reset')
    form.setValues(asData(data.values) ?? {}, {
      untrusted: true,
      edit: !succeeded || afterSuccess !== 'commit'
    });
  if (messages) form.setErrors(messages);
  return { data, succeeded };
}
