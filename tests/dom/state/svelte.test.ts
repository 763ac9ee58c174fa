import { describe, expect, test, vi } from 'vitest';
import { choose, control, find, render, settle, type, visit } from '../../support/dom.js';
import Bindings from './Bindings.svelte';
import Branches from './Branches.svelte';
import Effects from './Effects.svelte';
import Layout from './Layout.svelte';
import NumberedOptions from './NumberedOptions.svelte';
import Section from './Section.svelte';
import Status from './Status.svelte';
import Tags from './Tags.svelte';

describe('bindings to the values store', () => {
  test('load unmodified', async () => {
    const onChange = vi.fn();
    const form = await render(Bindings, { onChange });
    expect([form.dirty.current, onChange.mock.calls]).toEqual([{}, []]);
    expect(form.values.current).toMatchObject({ name: '', age: null, news: false, tags: [] });
  });

  test('follow typing, with one onChange for each edit', async () => {
    const onChange = vi.fn();
    const form = await render(Bindings, { onChange });
    type('name', 'Sample');
    type('address.city', 'Bern');
    type('age', '7.0');
    control('news').click();
    control('tags', 'b').click();
    type(find('#unnamed'), 'u');
    await settle();
    expect(await form.send()).toMatchObject({
      name: 'Sample',
      address: { city: 'Bern' },
      age: 7,
      news: true,
      tags: ['b'],
      unnamed: 'u'
    });
    expect(control('age').value).toBe('7.0');
    expect(onChange.mock.calls.map(([, name]) => name).join()).toBe(
      'name,address.city,age,news,tags,unnamed'
    );
  });

  test('follow assignments, nested too, and a reset undoes them', async () => {
    const form = await render(Bindings);
    const shown = () => [
      control('name').value,
      control('address.city').value,
      find(':checked[name=tags]')?.value
    ];
    form.page.assign();
    await settle();
    expect(shown()).toEqual(['Assigned', 'Rome', 'a']);
    expect(form.dirty.current).toEqual({ name: true, 'address.city': true, tags: true });
    form.reset();
    await settle();
    expect(shown()).toEqual(['', 'Oslo', undefined]);
    expect(form.dirty.current).toEqual({});
  });

  test('keep a write that follows reset() in the same tick', async () => {
    const form = await render(Bindings);
    form.reset();
    form.setValues({ name: 'After', news: true });
    await settle();
    expect(await form.send()).toMatchObject({ name: 'After', news: true });
  });

  test('keep a choice among options whose values are numbers', async () => {
    const form = await render(NumberedOptions, { initial: { size: 2, floor: 1 } });
    const shown = () => [control('size').value, find('input:checked')?.value];
    expect([shown(), form.modified.current]).toEqual([['2', '1'], false]);
    choose('size', '3');
    control('floor', '2').click();
    await settle();
    expect(shown()).toEqual(['3', '2']);
    expect(await form.send()).toEqual({ size: 3, floor: 2 });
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

test('an output keeps rendering after a reset', async () => {
  const form = await render(Bindings);
  await visit('name', 'One');
  form.reset();
  await settle();
  await visit('name', 'Two');
  expect(find('#store').value.trim()).toBe('Two');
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
  test('give the first values, and a reset restores both sides', async () => {
    const form = await render(Bindings);
    const first = { text: 'mine', size: 2, agreed: false };
    expect(form.values.current.own).toEqual(first);
    type('own.text', 'typed');
    choose('own.size', '3');
    await settle();
    form.reset();
    await settle();
    expect(form.values.current.own).toEqual(first);
    expect(form.page.own).toMatchObject(first);
  });

  test('are read by a submit after the page changes its state', async () => {
    const form = await render(Bindings);
    type('name', 'Sample');
    Object.assign(form.page.own, { text: 'new', size: 3, agreed: true });
    await settle();
    expect((await form.send()).own).toEqual({ text: 'new', size: 3, agreed: true });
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

test("effects may call the form's functions without coming to depend on it", async () => {
  const onRun = vi.fn();
  const { page, values } = await render(Effects, {}, { onRun });
  await visit('title', 'Typed');
  expect([find('p').textContent, onRun.mock.calls.flat()]).toEqual(['5 Typed', ['reset', 'write']]);
  Object.assign(page.view, { title: 'Second', name: 'slug' });
  await settle();
  expect(find('p').textContent).toBe('6 second');
  expect(values.current).toEqual({ id: 1, title: 'Second', slug: 'second' });
});

test('hidden inputs that are drawn from the values store follow it, down to none', async () => {
  const form = await render(Tags, { initial: { tags: ['a', 'b'] } });
  const after = async (change) => {
    change();
    await settle();
    const { tags } = await form.send();
    expect(new FormData(form.element).getAll('tags[]')).toEqual(tags);
    return tags;
  };
  expect(await after(() => form.page.append('c'))).toEqual(['a', 'b', 'c']);
  expect(await after(() => form.page.drop('a'))).toEqual(['b', 'c']);
  expect(await after(() => ['b', 'c'].forEach(form.page.drop))).toEqual([]);
  expect(await after(() => form.page.append('d'))).toEqual(['d']);
  expect(await after(() => form.reset())).toEqual(['a', 'b']);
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
