import { post, SubmitError } from 'formwell';
import { expect, test, vi } from 'vitest';
import { attach, control, file, find, pick, place, query, settle } from '../../support/dom.js';

const FIELDS = '<input name="action" value="a b"><input name="method" value="é&">';
const BODY = 'action=a b&method=é&';
const FAILED = 'The form could not be sent. Please try again.';

function posting(attributes, { markup = '', init = undefined, ...options } = {}) {
  const fetch = vi.fn(async () => new Response('Saved'));
  vi.stubGlobal('fetch', fetch);
  const element = place(`<form ${attributes}>${FIELDS}${markup}</form>`);
  function request() {
    const [address, { method, body, headers }] = fetch.mock.lastCall;
    const url = new URL(address);
    const encoding = body && (body instanceof FormData ? 'multipart' : 'urlencoded');
    const line = `${method} ${url.pathname}?${query(url.searchParams)}`;
    return { line, encoding, body: body && query(body), headers };
  }
  return Object.assign(attach(element, { onSubmit: post(init), ...options }), { fetch, request });
}

test.each([
  ['action="/to?x=1" method="post"', 'POST /to?x=1', 'urlencoded'],
  ['action="/to" method="POST" enctype="multipart/form-data"', 'POST /to?', 'multipart'],
  ['action="/to?x=1&_method=put" method="post"', 'PUT /to?x=1', 'urlencoded'],
  ['action="/to?x=1"', `GET /to?${BODY}`, undefined]
])('<form %s> sends %s', async (attributes, line, encoding) => {
  const form = posting(attributes);
  await form.submit();
  expect(form.request()).toMatchObject({ line, encoding, body: encoding && BODY });
});

test('with no action it posts to the page', async () => {
  const form = posting('method="post"');
  await form.submit();
  expect(`${form.fetch.mock.lastCall[0]}`).toBe(document.URL);
});

test("the button's overrides and value count", async () => {
  const form = posting('action="/to"', {
    markup: `<button name="b" value="1" formaction="/other" formmethod="post"
      formenctype="multipart/form-data"></button>`
  });
  find('button').click();
  await settle();
  expect(form.request()).toMatchObject({
    line: 'POST /other?',
    encoding: 'multipart',
    body: `${BODY}&b=1`
  });
});

test('a file is sent although the form has no enctype, and so are values with no control', async () => {
  const form = posting('method="post"', {
    markup: '<input name="f" type="file">',
    initial: { id: 7 }
  });
  pick('f', file('a.txt'));
  await form.submit();
  expect(form.request()).toMatchObject({ encoding: 'multipart', body: `${BODY}&f=a.txt&id=7` });
});

test('init adds to the request, and onSuccess gets the unread response', async () => {
  const onSuccess = vi.fn();
  const form = posting('method="post"', { init: { headers: { 'x-sample': '1' } }, onSuccess });
  expect(await form.submit()).toBe(true);
  expect(form.request().headers.get('x-sample')).toBe('1');
  expect(await onSuccess.mock.lastCall[0].text()).toBe('Saved');
});

const reply = (status, type, body) => async () =>
  new Response(body, { status, headers: { 'content-type': type } });

test.each([
  ['a text 413', reply(413, 'text/plain', 'Too large'), FAILED, {}],
  ['an HTML 502', reply(502, 'text/html', '<h1>Bad gateway</h1>'), FAILED, {}],
  ['broken JSON', reply(500, 'application/json', '{'), FAILED, {}],
  ['JSON null', reply(500, 'application/json', 'null'), FAILED, {}],
  ['a JSON 403', reply(403, 'application/json', '{"message":"Sign in"}'), 'Sign in', {}],
  ['a dropped connection', () => Promise.reject(new TypeError('Failed to fetch')), FAILED, {}],
  [
    'errors by name',
    reply(422, 'application/problem+json', '{"formError":"No","errors":{"method":["Taken"]}}'),
    'No',
    { method: 'Taken' }
  ]
])(
  '%s gives a form error, keeps the input, and a retry works',
  async (_, answer, message, errors) => {
    const onError = vi.fn();
    const form = posting('method="post"', { onError });
    form.fetch.mockImplementationOnce(answer);
    expect([await form.submit(), form.submitting.current]).toEqual([false, false]);
    expect([form.formError.current, form.errors.current]).toEqual([message, errors]);
    expect(onError.mock.lastCall[0]).toBeInstanceOf(SubmitError);
    expect([control('action').value, await form.submit()]).toEqual(['a b', true]);
  }
);

test('the error has the response, with its body unread', async () => {
  const onError = vi.fn();
  const form = posting('method="post"', { onError });
  form.fetch.mockImplementationOnce(reply(409, 'application/json', '{"version":2}'));
  await form.submit();
  expect(await onError.mock.lastCall[0].response.json()).toEqual({ version: 2 });
});

test('errors that are a list of records are not taken for fields', async () => {
  const form = posting('method="post"');
  form.fetch.mockImplementationOnce(reply(422, 'application/json', '{"errors":[{"title":"No"}]}'));
  await form.submit();
  expect([form.formError.current, form.errors.current]).toEqual([FAILED, {}]);
});
