import { createList, post, SubmitError } from 'formwell';
import { autosave } from 'formwell/plugins';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { attach, control, find, place, settle, slow, takeLog, type } from '../support/dom.js';

const MARKUP = `<form method="post"><input name="a" required><input name="b" data-rules="maxlen:3"></form>
  <a href="/elsewhere">Away</a>`;
const DELAY = 500;

beforeEach(() => void vi.useFakeTimers());
// In Svelte's async mode, the `tick()` that cleans up after a test waits for a timer.
afterEach(() => void vi.useRealTimers());

function saving(options = {}, element = place(MARKUP)) {
  const onSubmit = slow();
  const statuses = [];
  const plugins = [autosave({ delay: DELAY, onStatus: (status) => statuses.push(status) })];
  const form = attach(element, { onSubmit, onError() {}, plugins, ...options });
  // A reset leaves nothing to send when the test's form is removed.
  onTestFinished(() => form.reset());
  const sent = () => onSubmit.calls.map(({ value }) => value.a);
  return Object.assign(form, { statuses, sent, calls: onSubmit.calls });
}

async function edit(text, name = 'a') {
  type(name, text);
  await settle(DELAY);
}

const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

function watchLink() {
  const followed = vi.fn((event) => event.preventDefault());
  find('a').addEventListener('click', followed);
  return followed;
}

test('it saves after a pause, and not before an edit', async () => {
  const form = saving({ initial: { a: 'given' } });
  await settle(5000);
  for (const text of ['o', 'on', 'one']) {
    type('a', text);
    await settle(DELAY - 1);
  }
  expect(form.sent()).toEqual([]);
  await settle(1);
  form.calls[0].resolve();
  await settle(5000);
  expect([form.sent(), form.statuses]).toEqual([['one'], ['unsaved', 'saving', 'saved']]);
});

test('it sends one request at a time, and ends with the last edit, even one back to the start', async () => {
  const form = saving({ initial: { a: 'given' } });
  for (const text of ['one', 'two', 'given']) await edit(text);
  expect(form.sent()).toEqual(['one']);
  form.calls[0].resolve();
  await settle(1);
  expect(form.statuses).not.toContain('saved');
  form.calls[1].resolve();
  await settle(5000);
  expect([form.sent(), form.statuses.at(-1)]).toEqual([['one', 'given'], 'saved']);
});

test('an invalid form is not sent, shows nothing new, and keeps the focus', async () => {
  const form = saving();
  control('b').focus();
  await edit('x', 'b');
  expect([form.sent(), form.errors.current, form.statuses]).toEqual([[], {}, ['unsaved']]);
  expect(document.activeElement).toBe(control('b'));
  await edit('now valid');
  expect(form.sent()).toEqual(['now valid']);
});

test('it waits for an async check', async () => {
  const check = slow();
  const form = saving({ rules: { a: ['required', check] } });
  await edit('one');
  expect(form.sent()).toEqual([]);
  check.calls.at(-1).resolve();
  await settle(1);
  expect(form.sent()).toEqual(['one']);
});

test('it retries a failure ever more slowly, and at once on going online', async () => {
  const form = saving();
  control('a').focus();
  await edit('one');
  for (const wait of [1000, 2000]) {
    const { length } = form.calls;
    form.calls.at(-1).reject(new Error('Offline'));
    await settle(wait - 1);
    expect([form.calls.length, form.statuses.at(-1)]).toEqual([length, 'failed']);
    await settle(1);
    expect(form.calls.length).toBe(length + 1);
  }
  form.calls.at(-1).reject(new Error('Offline'));
  await settle(1);
  window.dispatchEvent(new Event('online'));
  form.calls[3].resolve();
  await settle(60_000);
  expect([form.calls.length, form.statuses.at(-1)]).toEqual([4, 'saved']);
  expect(document.activeElement).toBe(control('a'));
});

test.each([
  ['an error for a field', { errors: { a: 'Taken' } }],
  ['a 403', { response: new Response('', { status: 403 }) }]
])('after %s it waits for the next edit', async (_, details) => {
  const form = saving();
  await edit('one');
  form.calls[0].reject(new SubmitError('', details));
  await settle(60_000);
  expect([form.sent(), form.statuses.at(-1)]).toEqual([['one'], 'failed']);
  await edit('two');
  expect(form.sent()).toEqual(['one', 'two']);
});

test("a person's own submit counts as the save, and what onSuccess sets is not sent back", async () => {
  const form = saving({ onSuccess: () => form.setValues({ version: 2 }) });
  type('a', 'one');
  form.submit();
  form.calls[0].resolve();
  await settle(5000);
  expect([form.sent(), form.statuses.at(-1)]).toEqual([['one'], 'saved']);
});

test('a cancelled save is not sent again, a reset calls one off, and a computed value starts none', async () => {
  const form = saving();
  await edit('one');
  form.cancel();
  await settle(5000);
  expect(form.statuses.at(-1)).toBe('unsaved');
  type('a', 'two');
  form.reset();
  form.setValues({ a: 'computed' }, { edit: false });
  await settle(5000);
  expect([form.sent(), asks()]).toEqual([['one'], false]);
});

test('a save that fails after a reset is not tried again, and "saved" goes with a reset', async () => {
  const form = saving({ initial: { a: 'given' } });
  await edit('one');
  form.reset();
  form.calls[0].reject(new Error('Offline'));
  await settle(5000);
  expect([form.sent(), form.statuses.at(-1), asks()]).toEqual([['one'], undefined, false]);
  await edit('two');
  form.calls[1].resolve();
  await settle(1);
  form.reset();
  expect(form.statuses.slice(-2)).toEqual(['saved', undefined]);
});

test('an edit after a reset is saved, although an older save ends in between', async () => {
  const form = saving();
  await edit('one');
  form.reset();
  type('a', 'two');
  form.calls[0].resolve();
  await settle(DELAY);
  expect(form.sent()).toEqual(['one', 'two']);
});

test("a person's submit during a save follows it, and needs no third", async () => {
  const form = saving();
  await edit('one');
  await edit('two');
  form.element.requestSubmit();
  form.calls[0].resolve();
  await settle(1);
  expect([form.sent(), form.submitCount.current]).toEqual([['one', 'two'], 1]);
  form.calls[1].resolve();
  await settle(5000);
  expect([form.calls.length, form.statuses.at(-1)]).toEqual([2, 'saved']);
});

test("the form's own onSuccess may leave the page unasked", async () => {
  const asked = [];
  const form = saving({ onSuccess: () => asked.push(asks()) });
  await edit('one');
  form.calls[0].resolve();
  await settle(5000);
  expect([asked, form.sent()]).toEqual([[false], ['one']]);
});

test('rows that move or go are edits too', async () => {
  const form = saving({ initial: { a: 'given', rows: ['x', 'y'] } });
  const { swap, remove } = createList(form, 'rows');
  for (const change of [() => swap(0, 1), () => remove(0)]) {
    change();
    await settle(DELAY);
    form.calls.at(-1).resolve();
    await settle(1);
  }
  expect(form.calls.map(({ value }) => value.rows)).toEqual([['y', 'x'], ['x']]);
});

test("a server's error for a field that was not visited stays hidden, and the save has failed", async () => {
  const form = saving();
  await edit('one');
  form.calls[0].context.setErrors({ b: 'Taken' });
  form.calls[0].resolve();
  await settle(60_000);
  expect([form.sent(), form.errors.current, form.statuses.at(-1)]).toEqual([['one'], {}, 'failed']);
});

test('what was typed before hydration is saved', async () => {
  const element = place(MARKUP);
  control('a').value = 'early';
  const form = saving({}, element);
  await settle(DELAY);
  expect(form.sent()).toEqual(['early']);
});

test('closing the page sends the edit, and asks until it is saved', async () => {
  const form = saving();
  type('a', 'one');
  expect([asks(), form.sent()]).toEqual([true, ['one']]);
  form.calls[0].resolve();
  await settle(1);
  expect(asks()).toBe(false);
});

test('a link is followed once the last edit is saved', async () => {
  const form = saving();
  const followed = watchLink();
  await edit('one');
  type('a', 'two');
  find('a').click();
  form.calls[0].resolve();
  await settle(1);
  expect([form.sent(), followed.mock.calls.length]).toEqual([['one', 'two'], 0]);
  form.calls[1].resolve();
  await settle(1);
  expect(followed).toHaveBeenCalledOnce();
});

test.each([
  ['is invalid', 'b'],
  ['gets no answer', 'a']
])('a link asks when the edit %s, and heeds the answer', async (_, name) => {
  saving();
  const followed = watchLink();
  const confirm = vi.spyOn(window, 'confirm').mockReturnValueOnce(false).mockReturnValue(true);
  type(name, 'one');
  for (const times of [0, 1]) {
    find('a').click();
    await settle(5000);
    expect(followed).toHaveBeenCalledTimes(times);
  }
  expect([confirm.mock.calls.length, asks()]).toEqual([2, false]);
});

test.each(['', '#top'])(
  'once removed, <form action="%s"> saves to its own page',
  async (action) => {
    const fetch = vi.fn(async () => new Response(''));
    vi.stubGlobal('fetch', fetch);
    const { href } = location;
    const form = saving({ onSubmit: post() });
    form.element.setAttribute('action', action);
    history.replaceState(null, '', '/own-page?_method=GET');
    type('a', 'one');
    history.replaceState(null, '', '/next-page');
    form.element.remove();
    form.destroy();
    history.replaceState(null, '', href);
    await settle(5000);
    expect(
      fetch.mock.calls.map(([url, { method, body }]) => `${method} ${url.pathname} ${body}`)
    ).toEqual(['POST /own-page a=one&b=']);
  }
);

test('removed during a request, it sends a newer edit in its place, or warns of an invalid one', async () => {
  const form = saving();
  await edit('one');
  type('a', 'two');
  form.destroy();
  expect([form.sent(), form.calls[0].context.signal.aborted]).toEqual([['one', 'two'], true]);
  form.element.remove();

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const invalid = saving();
  type('b', 'too long');
  invalid.destroy();
  await settle(5000);
  expect([invalid.sent(), takeLog()]).toEqual([[], '']);
  expect(warn.mock.lastCall[0]).toContain('not saved');
});

test('a bad delay is refused at once', () => {
  for (const delay of [-1, NaN, '1s']) expect(() => autosave({ delay })).toThrow('milliseconds');
});
