import { SvelteMap } from 'svelte/reactivity';
import { draft } from 'formwell/plugins';
import { expect, test, vi } from 'vitest';
import {
  add,
  attach,
  choose,
  control,
  place,
  mount,
  remove,
  settle,
  type
} from '../../support/dom.js';
import { drafted, leave, open, stored } from './drafts.js';

const EVERY_KIND = `
  <input name="title" required />
  <input name="size" type="number" />
  <input name="public" type="checkbox" checked />
  <input name="tags" type="checkbox" value="a" /><input name="tags" type="checkbox" value="b" />
  <input name="plan" type="radio" value="free" /><input name="plan" type="radio" value="paid" />
  <select name="address[city]"><option></option><option>Oslo</option></select>
  <textarea name='say "hi"'></textarea>
  <input name="constructor" />`;

test('every kind of control comes back, as an edit that shows no message', async () => {
  const before = open(EVERY_KIND);
  type('size', '0');
  for (const box of [control('public'), control('tags', 'b'), control('plan', 'paid')]) box.click();
  choose('address[city]', 'Oslo');
  type('say "hi"', '<b>one</b>\ntwo');
  type('constructor', 'x');
  const { values, dirty } = before;
  const expected = [values.current, { ...dirty.current }];
  leave(before);

  const after = open(EVERY_KIND);
  await settle();
  expect([after.values.current, { ...after.dirty.current }]).toEqual(expected);
  expect(control('address[city]').value).toBe('Oslo');
  expect({ ...after.errors.current, ...after.touched.current }).toEqual({});
  after.reset();
  expect(control('public').checked).toBe(true);
});

test('fields that were not edited follow newer initial values, and an emptied one stays empty', () => {
  const markup = '<input name="a" /><input name="b" />';
  const before = open(markup, { initial: { a: 'old', b: 'old' } });
  type('a', '');
  leave(before);
  expect(open(markup, { initial: { a: 'new', b: 'new' } }).values.current).toEqual({
    a: '',
    b: 'new'
  });
});

test('values with no control come back, dates as dates', () => {
  const options = { initial: { when: null, country: null, pick: { id: 1, old: true } } };
  const before = open('', options);
  before.setValues({ when: new Date(86_400_000), country: { code: 'NO', since: new Date(0) } });
  before.field('pick').value = { id: 2 };
  const { current } = before.values;
  leave(before);
  expect(open('', options).values.current).toEqual(current);
});

test('a control that appears later gets its edit once, and the draft holds it meanwhile', async () => {
  const before = open('<input name="a" /><input name="late" />');
  type('late', 'kept');
  leave(before);

  const between = open('<input name="a" />');
  type('a', 'typed');
  expect(between.values.current).toEqual({ a: 'typed' });
  leave(between);

  const { element } = open('<input name="a" />');
  await add(element, '<input name="late" />');
  expect(control('late').value).toBe('kept');
  await remove('late');
  await add(element, '<input name="late" />');
  expect(control('late').value).toBe('');
});

test('a choice waits for its option', async () => {
  const before = open('<select name="city"><option></option><option>Oslo</option></select>');
  choose('city', 'Oslo');
  leave(before);
  open('<select name="city"></select>');
  await settle();
  await add(control('city'), '<option></option><option>Oslo</option>');
  expect(control('city').value).toBe('Oslo');
});

test('a kept value comes back while its control is hidden', async () => {
  const options = { keep: true, initial: { tab1: '', tab2: '' } };
  const before = open('<input name="tab1" />', options);
  await remove('tab1');
  await add(before.element, '<input name="tab2" />');
  type('tab2', 'typed');
  leave(before);
  expect(await open('<input name="tab1" />', options).send()).toEqual({ tab1: '', tab2: 'typed' });
});

test('called by another plugin, it still follows keep', async () => {
  const plugins = [(form) => draft({ key: 'sample' })(form)];
  const options = { keep: true, initial: { tab1: '', tab2: '' }, plugins };
  const before = mount('<input name="tab1" /><input name="tab2" />', options);
  type('tab2', 'typed');
  await remove('tab2');
  leave(before);
  expect(await mount('<input name="tab1" />', options).send()).toEqual({ tab1: '', tab2: 'typed' });
});

test.each([undefined, { a: 'given', b: 'given' }])(
  'what was typed before hydration wins, and is saved (initial: %o)',
  (initial) => {
    const markup = '<input name="a" /><input name="b" />';
    const before = open(markup, { initial });
    type('a', 'draft');
    type('b', 'draft');
    leave(before);

    const element = place(`<form>${markup}</form>`);
    control('a').value = 'early';
    const hydrated = attach(element, drafted({ initial }));
    expect(hydrated.values.current).toEqual({ a: 'early', b: 'draft' });
    leave(hydrated);
    expect(open(markup, { initial }).values.current).toEqual({ a: 'early', b: 'draft' });
  }
);

test('controls whose defaults the browser tidies do not count as typed in', () => {
  open(`<input name="a" type="range" /><input name="b" type="color" /><input name="c" type="radio" />
    <select name="d"><option>x</option></select><input name="e" value="x" type="hidden" />`);
  expect(stored()).toBeNull();
});

test('a new key starts anew, and each record keeps its own draft', async () => {
  const page = new SvelteMap([['id', 'one']]);
  const initial = () => ({ title: page.get('id') });
  const form = open('<input name="title" />', { initial }, { key: () => page.get('id') });
  type('title', 'first, edited');
  document.body.click();
  page.set('id', 'two');
  form.reset();
  await settle();
  expect(control('title').value).toBe('two');

  type('title', 'second, edited');
  document.body.click();
  page.set('id', 'one');
  await vi.waitFor(() => expect(control('title').value).toBe('first, edited'));
  expect(sessionStorage.getItem('formwell:draft:two')).toContain('second, edited');
});

test('text that another locale would misread waits for the one in which it was typed', async () => {
  const markup = '<input name="sum" /><input name="day" /><input name="note" />';
  const rules = { sum: 'number', day: 'date' };
  const before = open(markup, { rules, locale: 'de' });
  type('sum', '1,234');
  type('day', '03.04.2030');
  type('note', 'Hallo');
  leave(before);

  const page = new SvelteMap([['locale', 'en-US']]);
  const after = open(markup, { rules, locale: () => page.get('locale') });
  await settle();
  expect(after.values.current).toEqual({ sum: '', day: '', note: 'Hallo' });
  expect(stored()).toContain('1,234');
  page.set('locale', 'de-AT');
  await settle();
  expect(await after.send()).toEqual({ sum: 1.234, day: '2030-04-03', note: 'Hallo' });
});
