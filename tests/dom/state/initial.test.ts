import { describe, expect, test, vi } from 'vitest';
import { control, file, mount, render, settle, slow, type, visit } from '../../support/dom.js';
import Editor from './Editor.svelte';

const sample = (changes = {}) => ({
  id: 1,
  title: 'One',
  address: { city: 'Oslo', zip: '1' },
  done: false,
  price: '1',
  ...changes
});
const edit = (item = sample(), options = {}) => render(Editor, options, { item });
const refresh = ({ page }, item) => ((page.data.item = item), settle());

test('a frozen initial object is never written to', async () => {
  const initial = Object.freeze({ a: Object.freeze({ b: '1' }), list: Object.freeze(['x']) });
  const form = mount('<input name="a.b"><input name="a.c"><input name="list[]">', { initial });
  type('a.b', '2');
  type('list[]', 'y');
  form.reset({ a: { b: '3' } });
  expect(await form.send()).toEqual({ a: { b: '3', c: '' }, list: ['x'] });
});

test('a $state proxy holding a Date and a File is taken, and left unchanged', async () => {
  const [at, scan] = [new Date(5), file('a.txt')];
  const form = await edit(sample({ at, scan }));
  type('title', 'Typed');
  type('address.zip', '2');
  const sent = await form.send();
  expect([sent.at, sent.scan === scan]).toEqual([at, true]);
  expect(structuredClone(sent.address)).toEqual({ city: 'Oslo', zip: '2' });
  expect(form.page.data.item).toEqual(sample({ at, scan }));
});

describe('when the getter gives something new', () => {
  test('edits stay, and the other fields follow', async () => {
    const onChange = vi.fn();
    const form = await edit(sample(), { onChange });
    type('address.zip', 'typed');
    const next = sample({ id: 2, title: 'Two', address: { city: 'Rome', zip: '2' }, done: true });
    await refresh(form, next);
    expect(await form.send()).toEqual({
      ...next,
      address: { city: 'Rome', zip: 'typed' },
      price: 1
    });
    expect(form.dirty.current).toEqual({ 'address.zip': true });
    expect(onChange).toHaveBeenCalledOnce();
    form.reset();
    expect(form.values.current).toEqual(next);
  });

  test('a change deep in the proxy counts', async () => {
    const form = await edit();
    form.page.data.item.address.zip = '9';
    await settle();
    expect([control('address.zip').value, form.modified.current]).toEqual(['9', false]);
  });

  test('an edit that the new baseline holds is no longer dirty, and follows from then on', async () => {
    const form = await edit();
    type('title', 'Saved');
    await refresh(form, sample({ title: 'Saved' }));
    expect(form.modified.current).toBe(false);
    await refresh(form, sample({ title: 'Later' }));
    expect(control('title').value).toBe('Later');
  });

  test('a field that was cleared stays cleared, with its message', async () => {
    const form = await edit();
    await visit('title', '');
    await refresh(form, sample({ title: 'Two' }));
    expect([control('title').value, form.errors.current.title]).toEqual(['', 'Title is required']);
  });

  test('text that the form has not been told of stays too', async () => {
    const form = await edit();
    control('title').value = 'Autofilled';
    await refresh(form, sample({ title: 'Two' }));
    expect(control('title').value).toBe('Autofilled');
  });

  test('data that comes late fills the form around what was typed', async () => {
    const form = await edit(null);
    type('title', 'Typed');
    await refresh(form, sample());
    expect(form.values.current).toEqual(sample({ title: 'Typed' }));
  });

  test('a value that is gone from it is emptied', async () => {
    const form = await edit();
    await refresh(form, { title: 'Two' });
    expect(await form.send()).toEqual({
      title: 'Two',
      address: { city: '', zip: '' },
      done: false,
      price: null
    });
    expect(form.modified.current).toBe(false);
  });

  test('a reset in the same tick goes to the new baseline', async () => {
    const form = await edit();
    type('title', 'Typed');
    form.page.data.item = sample({ title: 'Two' });
    form.reset();
    await settle();
    expect([control('title').value, form.modified.current]).toEqual(['Two', false]);
  });

  test('an equal result leaves a baseline that reset(values) set', async () => {
    const form = await edit();
    form.reset({ title: 'Saved' });
    await refresh(form, sample());
    expect(control('title').value).toBe('Saved');
  });

  test('a pending submit checks and sends the values that followed', async () => {
    const check = slow();
    const form = await edit(sample(), { rules: { title: check } });
    const sending = form.send();
    await refresh(form, sample({ title: 'Two' }));
    check.calls[0].resolve();
    await settle();
    expect(form.onSubmit).not.toHaveBeenCalled();
    check.calls[1].resolve();
    expect((await sending).title).toBe('Two');
  });
});

describe('when the locale getter gives another language', () => {
  test('messages and verdicts follow', async () => {
    const form = await edit();
    await visit('price', '1,5');
    expect(form.errors.current.price).toMatch('must be a number');
    form.page.data.locale = { tag: 'de', messages: { required: '{label} fehlt' } };
    await visit('title', '');
    expect(form.errors.current).toEqual({ title: 'Title fehlt' });
  });
});

test('a number that was written in German is not misread after a switch to English', async () => {
  const form = await edit(null);
  form.page.data.locale = 'de';
  await settle();
  await refresh(form, sample({ price: 1.234 }));
  form.page.data.locale = 'en';
  await settle();
  expect((await form.send())?.price).toBe(1.234);
});
