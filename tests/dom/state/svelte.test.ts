import { describe, expect, test, vi } from 'vitest';
import { control, find, render, settle, type, visit } from '../../support/dom.js';
import Bindings from './Bindings.svelte';
import Branches from './Branches.svelte';
import Layout from './Layout.svelte';
import Section from './Section.svelte';
import Status from './Status.svelte';

describe('bindings to the values store', () => {
  test('load unmodified', async () => {
    const onChange = vi.fn();
    const form = await render(Bindings, { onChange });
    expect([form.dirty.current, onChange.mock.calls]).toEqual([{}, []]);
    expect(form.values.current).toMatchObject({ name: '', age: null, news: false, tags: [] });
  });
});

test('$errors.x = … and $touched.x = … work', async () => {
  const { page, errors } = await render(Bindings);
  page.touch();
  expect(errors.current).toEqual({ name: 'Name is required' });
  page.refuse();
  expect(errors.current).toEqual({ name: 'Refused' });
});

test('stores, current and field(name) all render', async () => {
  await render(Bindings);
  const texts = () => [...document.querySelectorAll('output')].map(({ value }) => value.trim());
  await visit('name');
  expect(texts()).toEqual(Array(3).fill('Name is required'));
  await visit('name', 'Sample');
  expect(texts()).toEqual(Array(3).fill('Sample'));
});

test.each(['#note', '#note-store'])('a binding to field(name) works: %s', async (selector) => {
  const form = await render(Bindings);
  type(find(selector), 'typed');
  await settle();
  expect([form.values.current.note, find('#note').value, find('#note-store').value]).toEqual(
    Array(3).fill('typed')
  );
});

describe("bindings to the page's own state", () => {
  test('are read by a submit after the page changes its state', async () => {
    const form = await render(Bindings);
    type('name', 'Sample');
    Object.assign(form.page.own, { text: 'new', size: 3, agreed: true });
    await settle();
    expect((await form.send()).own).toEqual({ text: 'new', size: '3', agreed: true });
  });
});

describe('{#if}', () => {
  test('swapping branches leaves no error or value of the absent field', async () => {
    const form = await render(Branches);
    await visit('born');
    expect(find('small').textContent).toBe('Born is required');
    form.page.view.company = true;
    await settle();
    expect(form.values.current).toEqual({ vat: '', phone: '', code: '', gift: false });
    expect([form.errors.current, find('small')]).toEqual([{}, null]);
  });

  test("a name in both branches takes the new one's rules, and screen and store agree", async () => {
    const form = await render(Branches);
    await visit('phone', '+1');
    form.page.view.company = true;
    await settle();
    expect(form.field('phone')).toMatchObject({ valid: true, value: control('phone').value });
  });

  test.each([
    [true, 'Hello'],
    [false, '']
  ])('with keep: %s, a bound field that is hidden and shown holds %j', async (keep, card) => {
    const form = await render(Branches, { keep });
    const toggle = () => (control('gift').click(), settle());
    await toggle();
    type('card', 'Hello');
    await toggle();
    expect('card' in form.values.current).toBe(keep);
    await toggle();
    expect([control('card').value, form.values.current.card]).toEqual([card, card]);
  });

  test('around the whole form detaches it, and it comes back filled in', async () => {
    const { page, valid, values } = await render(Branches);
    type('born', '1990');
    type('code', 'x');
    page.view.shown = false;
    await settle();
    expect([valid.current, values.current.born]).toEqual([false, '1990']);
    page.view.shown = true;
    await settle();
    expect([valid.current, control('born').value]).toEqual([true, '1990']);
  });
});

test('data-rules and use:check may change at any time, and run in that order', async () => {
  const { page, errors } = await render(Branches, { rules: { code: () => 'Last' } });
  const after = async (change) => {
    Object.assign(page.view, change);
    await settle();
    return errors.current.code;
  };
  await visit('code', 'x');
  expect(await after({ list: [/^\d/, () => 'Mine'] })).toBe('Code is not in the right format');
  expect(await after({ rules: 'minlen:2' })).toBe('Code must have at least 2 characters');
  expect(await after({ rules: undefined, list: () => 'Mine' })).toBe('Mine');
  expect(await after({ list: undefined })).toBe('Last');
});

test('use:check follows a $state list that is changed in place', async () => {
  const { page, errors } = await render(Branches);
  await visit('code', 'x');
  page.view.list = [];
  await settle();
  page.view.list.push('digits');
  await settle();
  expect(errors.current.code).toBe('Code must have only digits');
});

describe('context', () => {
  test('getForm finds the form of a component above', async () => {
    await render(Section, { initial: { a: '1' } });
    expect(find('output').value).toBe('1|1||true');
  });

  test('getForm says what is missing', async () => {
    await expect(render(Status)).rejects.toThrow('Call createForm');
  });

  test("defaults reach the forms below, under inner defaults and the form's own options", async () => {
    const order = [];
    const plugin = (name) => () => void order.push(name);
    const defaults = {
      validators: { never: () => false },
      messages: { never: 'Outer {label}', required: 'Outer' },
      plugins: [plugin('outer')]
    };
    const inner = { messages: { required: 'Inner' }, plugins: [plugin('inner')] };
    const options = { rules: { a: 'never', b: 'required' }, plugins: [plugin('own')] };
    const { page } = await render(Layout, options, { defaults, inner });
    await page.below().api.validate();
    expect(page.below().api.errors.current).toEqual({ a: 'Outer A', b: 'Inner' });
    expect(order).toEqual(['outer', 'inner', 'own']);
  });
});
