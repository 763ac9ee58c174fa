import type { SubmitContext } from '../options.js';

/** The statuses with which a `Response` may have no body. */
const BODILESS = [204, 205, 304];

/** Whether `XMLHttpRequest` can do all that a request asks for. */
export const canUpload = (init: RequestInit): boolean =>
  init.credentials !== 'omit' &&
  Object.keys(init).every((key) => /^(method|headers|body|signal|cache|credentials)$/.test(key));

function toResponse(request: XMLHttpRequest, url: URL): Response {
  const { status, statusText, responseURL } = request;
  const lines = request.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm);
  const response = new Response(BODILESS.includes(status) ? null : request.response, {
    status,
    statusText,
    headers: [...lines].map(([, name, value]): [string, string] => [name, value])
  });
  return Object.defineProperties(response, {
    url: { value: responseURL },
    redirected: { value: responseURL !== url.href.split('#')[0] }
  });
}

/** Does what `fetch` does, and tells how much of the body has gone, which `fetch` cannot. */
export async function upload(
  url: URL,
  { method, headers, body, signal, credentials }: RequestInit,
  onProgress: NonNullable<SubmitContext['onProgress']>
): Promise<Response> {
  signal?.throwIfAborted();
  const request = new XMLHttpRequest();
  const abort = (): void => request.abort();
  request.open(method!, url);
  request.responseType = 'arraybuffer';
  request.withCredentials = credentials === 'include';
  new Headers(headers).forEach((value, name) => request.setRequestHeader(name, value));
  request.upload.onloadstart = request.upload.onprogress = ({ loaded, total }) => {
    if (total) onProgress({ loaded, total });
  };
  signal?.addEventListener('abort', abort);
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(body as FormData);
  });
  signal?.removeEventListener('abort', abort);
  if (!request.status) throw signal?.reason ?? new TypeError('The upload failed.');
  return toResponse(request, url);
}
