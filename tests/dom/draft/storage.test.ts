import { createForm, createSteps } from 'formwell';
import { draft } from 'formwell/plugins';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { control, place, settle, type } from '../../support/dom.js';
import { drafted, KEY, leave, open, stored } from './drafts.js';
// Drafts like this one are in people's browsers. Never edit it: add a file for a new version.
import version1 from './version-1.json';

const MARKUP = '<input name="a" />';
const draftOf = (edits, more) =>
  JSON.stringify({ version: 1, savedAt: Date.now(), edits, ...more });
const refuse = () => {
  throw new DOMException('Refused');
};

describe('version 1 of the format', () => {
  const VALUES = {
    address: { city: 'Oslo' },
    due: new Date('2026-10-01'),
    guests: [{ name: 'Guest', added: new Date('2026-09-21T12:00Z') }],
    public: true,
    rows: [{ id: 17, qty: 3 }],
    tags: ['b']
  };

  function openSample() {
    vi.useFakeTimers({ now: version1.savedAt, toFake: ['Date'] });
    const initial = { due: null, guests: [], rows: [{ id: 17, qty: 1 }] };
    const element =
      place(`<form><input name="address.city" /><input name="public" type="checkbox" />
      <input name="rows.0.qty" type="number" /><input name="tags" type="checkbox" value="b" /></form>`);
    const form = createForm(drafted({ initial }));
    createSteps(form, [['address'], ['rows']]);
    onTestFinished(form.form(element));
    const addGuest = () =>
      element.insertAdjacentHTML('beforeend', '<input name="guests.0.name" />');
    return { form, addGuest };
  }

  test('opens', async () => {
    sessionStorage.setItem(KEY, JSON.stringify(version1));
    const { form, addGuest } = openSample();
    addGuest();
    await vi.waitFor(() => expect(form.steps.step.current).toBe(1));
    expect(form.values.current).toEqual(VALUES);
  });

  test('is what this release writes', async () => {
    const { form, addGuest } = openSample();
    form.setValues(VALUES);
    addGuest();
    await form.steps.next();
    expect(JSON.parse(stored())).toEqual(version1);
  });
});

test.each([
  '',
  '{',
  'null',
  '[]',
  '"text"',
  '{"version":1}',
  draftOf({}),
  draftOf([], { savedAt: 'x' })
])('corrupt text is no draft: %s', (text) => {
  sessionStorage.setItem(KEY, text);
  expect(open(MARKUP).values.current).toEqual({ a: '' });
  type('a', 'typed');
  expect(JSON.parse(stored()).edits).toHaveLength(1);
});

test('malformed edits and unknown properties are skipped, and no prototype is written', async () => {
  const edits = `[null, 7, {"name": 7, "value": 1}, {"name": "", "value": {"x": 1}}, {"name": "b"},
    {"name": "__proto__.x", "value": 1}, {"name": "constructor.prototype.x", "value": 1},
    {"name": "bag", "value": {"__proto__": {"x": 1}}, "dates": [["__proto__", "x"], 7], "ids": 7},
    {"name": "a", "value": "good", "controls": "a", "future": true}]`;
  sessionStorage.setItem(KEY, draftOf('EDITS', { step: -1 }).replace('"EDITS"', edits));
  const form = open(MARKUP, { initial: { bag: null } });
  expect(await form.send()).toEqual({ a: 'good', bag: {} });
  expect({}.x).toBeUndefined();
});

test("a newer release's draft is neither opened nor removed", () => {
  const text = draftOf([{ name: 'a', value: 'newer' }], { version: 2 });
  sessionStorage.setItem(KEY, text);
  open(MARKUP);
  expect([control('a').value, stored()]).toEqual(['', text]);
});

test.each([
  ['blocked', refuse],
  ['broken', { getItem: refuse, setItem: refuse, removeItem: refuse }],
  ['full', { getItem: () => null, setItem: refuse, removeItem() {} }]
])('%s storage gives one warning, and the form works', async (_, storage) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const form = open(MARKUP, {}, { storage });
  for (const text of ['one', 'two']) {
    type('a', text);
    stored();
  }
  expect(await form.send()).toEqual({ a: 'two' });
  expect(warn).toHaveBeenCalledOnce();
});

test('full storage keeps the older draft, unless that holds what is now a secret', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  open('<input name="a" /><input name="pin" />');
  type('pin', 'hush');
  stored();
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse);
  type('a', 'too much');
  expect(stored()).toContain('hush');
  control('pin').type = 'password';
  await settle();
  expect(stored()).toBeNull();
});

test('keystrokes write nothing themselves, and steady typing is still saved', async () => {
  vi.useFakeTimers();
  const setItem = vi.spyOn(Storage.prototype, 'setItem');
  open(MARKUP);
  for (let length = 1; length <= 20; length++) {
    const writes = setItem.mock.calls.length;
    type('a', 'x'.repeat(length));
    expect(setItem).toHaveBeenCalledTimes(writes);
    await settle(100);
  }
  expect(setItem).toHaveBeenCalledTimes(6);
});

test('the last keystroke is saved when the page is hidden, and when the form is detached', () => {
  const form = open(MARKUP);
  type('a', 'hidden');
  document.dispatchEvent(new Event('visibilitychange'));
  expect(sessionStorage.getItem(KEY)).toContain('hidden');
  type('a', 'detached');
  form.destroy();
  expect(sessionStorage.getItem(KEY)).toContain('detached');
});

test("a tab with no edits leaves another tab's draft alone", () => {
  const form = open(MARKUP);
  const text = draftOf([{ name: 'a', value: 'other tab' }]);
  sessionStorage.setItem(KEY, text);
  leave(form);
  expect(stored()).toBe(text);
});

test('bad options are refused at once', () => {
  for (const options of [undefined, {}, { key: '' }, { key: 7 }])
    expect(() => draft(options)).toThrow('draft needs a key');
  for (const maxAge of [0, -1, NaN, '1h'])
    expect(() => draft({ key: 'a', maxAge })).toThrow('maxAge is a number of milliseconds');
});
