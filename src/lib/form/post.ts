import { native } from '../dom/native.js';
import { SubmitError } from '../engine/submit-error.js';
import type { MessagesByName } from '../rules/validator.js';
import { isContainer, own } from '../data/values.js';
import type { SubmitContext } from './options.js';

const MULTIPART = 'multipart/form-data';

async function readBody(response: Response): Promise<unknown> {
  if (!/[/+]json\b/.test(response.headers.get('content-type') ?? '')) return undefined;
  return response
    .clone()
    .json()
    .catch(() => undefined);
}

/**
 * An `onSubmit` that sends the form with `fetch`, by its `action`, `method` and `enctype`, and gives
 * `onSuccess` the response. `init` adds to the request, for headers or credentials.
 */
export function post(
  init: Omit<RequestInit, 'body'> = {}
): (values: unknown, context: SubmitContext) => Promise<Response> {
  return async (_, { element, submitter, formData }) => {
    const form = native(element);
    const setting = (name: string): string | null =>
      submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
    const url = new URL(setting('action') || form.ownerDocument.URL, form.baseURI);
    const method = (
      url.searchParams.get('_method') ??
      init.method ??
      setting('method') ??
      'get'
    ).toUpperCase();
    if (url.searchParams.has('_method')) url.searchParams.delete('_method');

    const entries = [...formData];
    const pairs = new URLSearchParams(
      entries.map(([name, value]) => [name, typeof value === 'string' ? value : value.name])
    );
    // Any other encoding would send a file's name in place of the file.
    const hasFile = entries.some(([, value]) => typeof value !== 'string' && value.name);
    let body: BodyInit | undefined;
    if (method === 'GET' || method === 'HEAD') url.search = `${pairs}`;
    else if (hasFile || setting('enctype')?.toLowerCase() === MULTIPART) body = formData;
    else body = pairs;

    const headers = new Headers(init.headers);
    if (!headers.has('accept')) headers.set('accept', 'application/json, */*;q=0.8');
    const response = await fetch(url, { ...init, method, headers, body }).catch(
      (cause: unknown) => {
        throw new SubmitError(undefined, { cause });
      }
    );
    if (response.ok) return response;

    const reply = await readBody(response);
    const errors = own(reply, 'errors');
    const message = own(reply, 'formError') ?? own(reply, 'message');
    throw new SubmitError(typeof message === 'string' ? message : undefined, {
      response,
      // A list of records is another API's format, whose keys are no field names.
      errors:
        isContainer(errors) && !(Array.isArray(errors) && errors.some(isContainer))
          ? (errors as MessagesByName)
          : undefined
    });
  };
}
