import { tick } from 'svelte';
import { isoOf } from '../../data/text.js';
import { isContainer, own } from '../../data/values.js';
import { SubmitError } from '../../engine/index.js';
import { native } from '../../platform/native.js';
import { settingOf } from '../../platform/setting.js';
import type { MessagesByName } from '../../rules/validator.js';
import type { SubmitContext } from '../options.js';
import { canUpload, upload } from './upload.js';

const MULTIPART = 'multipart/form-data';

/** The options of `post`: those of `fetch`, and one more. */
export interface PostOptions extends Omit<RequestInit, 'body'> {
  /** Whether to send the converted values as JSON, in place of the form's data. */
  json?: boolean;
}

/** The `_method` in an action as it was written. Resolved, `""` or `"#top"` has the page's query. */
const methodIn = (action: string): string | null =>
  new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(action.trim())?.[1]).get('_method');

const toJsonBody = (values: unknown): string =>
  JSON.stringify(values, (key, value: unknown) => {
    // A schema may convert to these, which JSON would empty or refuse.
    if (value instanceof Set) return [...value];
    if (value instanceof Map) return Object.fromEntries(value);
    if (typeof value === 'bigint') return `${value}`;
    if (!(value instanceof Blob)) return isoOf(value) ?? value;
    throw new TypeError(
      `Formwell: JSON cannot hold the file "${(value as File).name ?? key}". Use post() without json.`
    );
  });

async function refusalOf(response: Response): Promise<SubmitError> {
  const isJson = /[/+]json\b/.test(response.headers.get('content-type') ?? '');
  const reply: unknown =
    isJson &&
    (await response
      .clone()
      .json()
      .catch(() => undefined));
  const errors = own(reply, 'errors');
  const message = own(reply, 'formError') ?? own(reply, 'message');
  return new SubmitError(typeof message === 'string' ? message : undefined, {
    response,
    // A list of records is another API's format, whose keys are no field names.
    errors:
      isContainer(errors) && !(Array.isArray(errors) && errors.some(isContainer))
        ? (errors as MessagesByName)
        : undefined
  });
}

/**
 * An `onSubmit` that sends the form by its `action`, `method` and `enctype`, and gives `onSuccess`
 * the response. The options add to the request, for headers or credentials.
 */
export function post(
  options: PostOptions = {}
): (values: unknown, context: SubmitContext) => Promise<Response> {
  return async (values, context) => {
    const { json, ...init } = options;
    const { submitter, formData } = context;
    const form = native(context.element);
    const setting = (name: string): string => settingOf(name, context.element, submitter);

    const url = new URL(setting('action') || form.ownerDocument.URL, form.baseURI);
    if (url.searchParams.has('_method')) url.searchParams.delete('_method');
    const declared = setting('method').toUpperCase() || 'GET';
    // `dialog` is no HTTP method, and a GET has no body for JSON.
    const fallback = declared === 'DIALOG' || (json && declared === 'GET') ? 'POST' : declared;
    const method = (methodIn(setting('action')) || init.method || fallback).toUpperCase();

    const headers = new Headers(init.headers);
    if (!headers.has('accept')) headers.set('accept', 'application/json, */*;q=0.8');
    if (json && !headers.has('content-type')) headers.set('content-type', 'application/json');

    const entries = [...formData];
    const pairs = new URLSearchParams(
      entries.map(([name, value]) => [name, typeof value === 'string' ? value : value.name])
    );
    // Any other encoding would send a file's name in place of the file.
    const hasFile = entries.some(([, value]) => typeof value !== 'string' && value.name);
    let body: BodyInit | undefined;
    if (json) body = toJsonBody(values);
    else if (method === 'GET' || method === 'HEAD') url.search = `${pairs}`;
    else body = hasFile || setting('enctype').toLowerCase() === MULTIPART ? formData : pairs;

    const signal = init.signal ? AbortSignal.any([context.signal, init.signal]) : context.signal;
    const request = { ...init, method, headers, body, signal };
    // Apps wrap `fetch`, so only a page that shows progress does without it. It may begin to now.
    const onProgress =
      hasFile && body === formData && canUpload(request) && (await tick(), context.onProgress);
    const response = await (
      onProgress ? upload(url, request, onProgress) : fetch(url, request)
    ).catch((cause: unknown) => {
      throw new SubmitError(undefined, { cause });
    });
    if (!response.ok) throw await refusalOf(response);
    return response;
  };
}
