import { CalendarDate } from '@internationalized/date';
import { post } from 'formwell';
import { expect, onTestFinished, test, vi } from 'vitest';
import { attach, file, find, pick, place, settle, type } from '../../support/dom.js';

function posting(attributes, { markup = '', init = undefined, ...options } = {}) {
  const fetch = vi.fn(async () => new Response('Saved'));
  vi.stubGlobal('fetch', fetch);
  const element = place(`<form ${attributes}><input name="pin" value="hush">${markup}</form>`);
  const request = () => ({ url: fetch.mock.lastCall[0], ...fetch.mock.lastCall[1] });
  return Object.assign(attach(element, { onSubmit: post(init), ...options }), { fetch, request });
}

function setQuery(query) {
  const { href } = location;
  history.replaceState(null, '', query);
  onTestFinished(() => history.replaceState(null, '', href));
}

test.each(['', 'action=""', 'action=" "', 'action="#top"', 'action="#?_method=GET"'])(
  "the page's own address cannot set the method of <form %s>",
  async (action) => {
    setQuery('?_method=GET&tab=2');
    const form = posting(`method="post" ${action}`);
    await form.submit();
    const { method, url } = form.request();
    expect([method, url.search]).toEqual(['POST', '?tab=2']);
  }
);

test.each([
  ['', 'POST'],
  ['?_method=delete', 'DELETE'],
  ['?_method=', 'POST']
])('formaction="%s" sends a %s', async (action, method) => {
  setQuery('?_method=GET');
  const form = posting('method="post" action="/to?_method=put"', {
    markup: `<button formaction="${action}"></button>`
  });
  find('button').click();
  await settle();
  expect(form.request().method).toBe(method);
});

test('a form with method="dialog" is posted', async () => {
  const form = posting('method="dialog" action="/to"');
  await form.submit();
  expect([form.request().method, form.request().url.search]).toEqual(['POST', '']);
});

test.each([
  ['', {}, 'POST'],
  ['method="post"', { method: 'PATCH' }, 'PATCH']
])('json sends the converted values (<form %s>, %o)', async (attributes, init, method) => {
  const form = posting(attributes, {
    init: { ...init, json: true },
    markup: '<input name="rows.0.qty"><input name="photo" type="file">',
    rules: { 'rows.*.qty': 'integer' }
  });
  type('rows.0.qty', '1,200');
  await form.submit();
  const request = form.request();
  expect([request.method, request.headers.get('content-type')]).toEqual([
    method,
    'application/json'
  ]);
  expect(JSON.parse(request.body)).toEqual({ pin: 'hush', rows: [{ qty: 1200 }], photo: null });
});

test('json refuses a file by name, and sends nothing', async () => {
  const form = posting('method="post"', {
    init: { json: true },
    markup: '<input name="photos" type="file" multiple>',
    onError() {}
  });
  pick('photos', file('cat.png'));
  expect(await form.submit()).toBe(false);
  expect(form.formError.current).toContain('JSON cannot hold the file "cat.png"');
  expect(form.fetch).not.toHaveBeenCalled();
});

test('json keeps what a schema has made a set, a map or a bigint', async () => {
  const value = { tags: new Set(['a']), sizes: new Map([['s', 1]]), id: 9007199254740993n };
  const form = posting('method="post"', {
    init: { json: true },
    validate: { '~standard': { version: 1, vendor: 'test', validate: () => ({ value }) } }
  });
  await form.submit();
  expect(form.request().body).toBe('{"tags":["a"],"sizes":{"s":1},"id":"9007199254740993"}');
});

test("json sends a date picker's value as ISO text", async () => {
  const form = posting('method="post"', { init: { json: true } });
  form.setValues({ due: new CalendarDate(2030, 3, 4), none: null });
  await form.submit();
  expect(JSON.parse(form.request().body)).toEqual({ pin: 'hush', due: '2030-03-04', none: null });
});
