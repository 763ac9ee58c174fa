import { deserialize } from '$app/forms';
import { post, SubmitError, type Form, type SubmitContext } from '../index.js';

/** What an action answered. SvelteKit 2 and 3 export this type from different modules. */
export type ActionResult = ReturnType<typeof deserialize>;

/** An answer that is not an error, and the response that it came in. */
export interface Answer {
  result: Exclude<ActionResult, { type: 'error' }>;
  response: Response;
}

const TOO_LARGE = 413;
/** What SvelteKit says of an unexpected throw. The form has better words, in its own language. */
const UNEXPLAINED = 'Internal Error';

async function readResult(response: Response): Promise<ActionResult | undefined> {
  try {
    const result = deserialize(await response.text());
    return /^(success|failure|redirect|error)$/.test(result.type) ? result : undefined;
  } catch {
    return undefined;
  }
}

/** Posts a form to its action. It throws a `SubmitError` for `error()`, or if no action answered. */
export async function callAction(form: Form, context: SubmitContext): Promise<Answer> {
  const send = post({
    method: 'POST',
    cache: 'no-store',
    headers: { accept: 'application/json', 'x-sveltekit-action': 'true' }
  });
  let refusal: SubmitError | undefined;
  // The status tells little: `fail(422)` is a 200 in SvelteKit 2, and a 422 in SvelteKit 3.
  const response = await send(undefined, context).catch((error: unknown) => {
    if (!(error instanceof SubmitError && error.response)) throw error;
    refusal = error;
    return error.response;
  });

  const result = await readResult(response);
  if (result && result.type !== 'error') return { result, response };
  const explanation: unknown = result ? result.error?.message : refusal?.message;
  let message = typeof explanation === 'string' && explanation !== UNEXPLAINED ? explanation : '';
  if (response.status === TOO_LARGE && !message)
    message = form.template('ui:too-large') ?? 'The form is too large to send.';
  throw new SubmitError(message, { response, errors: refusal?.errors, cause: result?.error });
}
