import { createForm } from 'formwell';
import { get } from 'svelte/store';
import { describe, expect, test, vi } from 'vitest';
import { control, mount, record, remove, settle, slow, type, visit } from '../../support/dom.js';

const MARKUP = '<input name="a" required><input name="b.c" value="1"><input name="d.e">';

test('every store calls a subscriber at once, with what current gives', () => {
  const form = mount(MARKUP);
  const valid = { valid: true, validating: false };
  const expected = {
    values: { a: '', b: { c: '1' }, d: { e: '' } },
    errors: {},
    warnings: {},
    touched: {},
    dirty: {},
    validity: {
      a: { valid: false, validating: false, rule: 'required', message: 'A is required' },
      'b.c': valid,
      'd.e': valid
    },
    valid: false,
    modified: false,
    validating: false,
    submitting: false,
    submitted: false,
    submitCount: 0,
    formError: undefined
  };
  for (const [name, content] of Object.entries(expected)) {
    expect(get(form[name]), name).toEqual(content);
    expect(form[name].current, name).toBe(get(form[name]));
  }
  expect(Object.keys(expected).filter((name) => form[name].set)).toEqual([
    'values',
    'errors',
    'touched'
  ]);
});

test('a subscriber hears nothing after it has left, and a later one is up to date', () => {
  const { values } = mount('<input name="a">');
  const subscriber = vi.fn();
  values.subscribe(subscriber)();
  type('a', '1');
  expect(subscriber).toHaveBeenCalledOnce();
  expect(get(values)).toEqual({ a: '1' });
});

test('a subscriber sees every other store up to date', async () => {
  const form = mount('<input name="a" required>');
  await visit('a');
  record(form.errors);
  const seen = [];
  form.values.subscribe(() => seen.push([get(form.errors).a, form.valid.current]));
  type('a', '1');
  expect(seen.at(-1)).toEqual([undefined, true]);
});

test('a subscriber may write to the form', () => {
  const { values, setValues } = mount('<input name="title"><input name="slug">');
  values.subscribe(({ title }) => setValues({ slug: title.toLowerCase() }));
  const seen = record(values);
  type('title', 'News');
  expect([seen.at(-1), control('slug').value]).toEqual([{ title: 'News', slug: 'news' }, 'news']);
});

test('a snapshot is never changed, and shares what has not', async () => {
  const form = mount(MARKUP, { initial: { list: [{ id: 1 }] } });
  const kept = [];
  for (const store of [form.values, form.errors, form.touched, form.dirty, form.validity])
    store.subscribe((snapshot) => kept.push([snapshot, JSON.stringify(snapshot)]));
  const before = form.values.current;
  await visit('b.c', '2');
  expect(form.values.current.d).toBe(before.d);
  form.setValues({ 'list.0.id': 2 });
  await form.submit();
  await remove('d.e');
  form.reset();
  for (const [snapshot, json] of kept) expect(JSON.stringify(snapshot)).toBe(json);
});

test('changing an object after writing it changes nothing in the form', () => {
  const form = mount('');
  const [address, place] = [{ city: 'Oslo' }, { city: 'Bern' }];
  form.setValues({ address });
  form.field('place').value = place;
  address.city = 'Rome';
  expect(form.values.current).toEqual({ address: { city: 'Oslo' }, place: { city: 'Bern' } });
});

describe('writing values', () => {
  test('setValues merges objects, takes dotted names, and replaces lists', () => {
    const { values, setValues } = mount(MARKUP, { initial: { b: { id: 7 }, list: [1, 2] } });
    setValues({ b: { c: '2' }, 'd[e]': '3', list: [9] });
    expect(values.current).toEqual({ a: '', b: { id: 7, c: '2' }, d: { e: '3' }, list: [9] });
  });

  test('values.set replaces everything, and empties the controls that it leaves out', () => {
    const { values } = mount(MARKUP, { initial: { id: 7 } });
    values.set({ a: 'x' });
    expect(values.current).toEqual({ a: 'x', b: { c: '' }, d: { e: '' } });
    expect(control('b.c').value).toBe('');
  });

  test('null for an object empties its controls', async () => {
    const form = mount('<input name="b.c" value="1">');
    form.setValues({ b: null });
    expect([control('b.c').value, await form.send()]).toEqual(['', { b: { c: '' } }]);
  });

  test('several at once are announced once, and the same ones not at all', () => {
    const { values, setValues } = mount(MARKUP);
    const seen = record(values);
    setValues({ a: '1', 'd.e': '2' });
    setValues({ a: '1' });
    values.set(structuredClone(values.current));
    expect(seen).toHaveLength(1);
  });

  test('is an edit, but no visit', () => {
    const form = mount('<input name="a" data-rules="email">');
    form.values.current = { a: 'x' };
    expect(form.field('a')).toMatchObject({ dirty: true, valid: false, touched: false });
    expect(form.errors.current).toEqual({});
  });
});

describe('dirty', () => {
  test('lasts while the value differs from its baseline', () => {
    const { dirty, modified } = mount(MARKUP);
    type('b.c', '2');
    expect([dirty.current, modified.current]).toEqual([{ 'b.c': true }, true]);
    type('b.c', '1');
    expect([dirty.current, modified.current]).toEqual([{}, false]);
  });

  test('is decided by equals', () => {
    const equals = vi.fn((value, baseline) => value.toLowerCase() === baseline.toLowerCase());
    const { dirty } = mount('<input name="a.b">', { equals, initial: { a: { b: 'x' } } });
    type('a.b', 'X');
    expect(dirty.current).toEqual({});
    expect(equals).toHaveBeenLastCalledWith('X', 'x', 'a.b');
  });

  test('compares dates by their time', () => {
    const { modified, setValues } = mount('', { initial: { at: new Date(5) } });
    setValues({ at: new Date(5) });
    expect(modified.current).toBe(false);
    setValues({ at: new Date(6) });
    expect(modified.current).toBe(true);
  });

  test.each([[null], [undefined]])('follows a widget that clears its value to %s', (cleared) => {
    const { modified, field } = mount('', { initial: { owner: { id: 1 } } });
    field('owner').value = cleared;
    expect(modified.current).toBe(true);
  });
});

describe('touched', () => {
  test('may be written, which shows and hides the message', () => {
    const { touched, errors } = mount(MARKUP);
    touched.set({ a: true });
    expect(errors.current).toEqual({ a: 'A is required' });
    touched.set({});
    expect([errors.current, touched.current]).toEqual([{}, {}]);
  });

  test('has every field after a submit', async () => {
    const { touched, submit } = mount(MARKUP, { initial: { id: 7 } });
    await submit();
    expect(touched.current).toEqual({ a: true, 'b.c': true, 'd.e': true });
  });
});

describe('onChange', () => {
  test('follows each edit once, by a person or by code', async () => {
    const onChange = vi.fn();
    const form = mount('<input name="a"><input name="x[]" type="checkbox" value="1">', {
      onChange,
      initial: { a: 'first' }
    });
    await visit('a', 'typed');
    control('x[]').click();
    form.setValues({ a: 'set' });
    await form.submit();
    form.reset();
    await settle();
    expect(onChange.mock.calls).toEqual([
      [{ a: 'typed', x: [] }, 'a'],
      [{ a: 'typed', x: ['1'] }, 'x'],
      [{ a: 'set', x: ['1'] }, 'a']
    ]);
  });

  test('follows the removal of the last item of a list with no control', () => {
    const onChange = vi.fn();
    mount('', { onChange, initial: { tags: ['a'] } }).field('tags').value = [];
    expect(onChange.mock.calls).toEqual([[{ tags: [] }, 'tags']]);
  });

  test('may write other fields', () => {
    const form = mount('<input name="country"><input name="city" value="Oslo">', {
      onChange: (_, name) => name === 'country' && form.setValues({ city: '' })
    });
    type('country', 'Peru');
    expect([form.values.current.city, control('city').value]).toEqual(['', '']);
  });

  test('may rewrite the field that is being typed in', async () => {
    const form = mount('<input name="code">', {
      onChange: ({ code }) => form.setValues({ code: code.toUpperCase() })
    });
    type('code', 'ab');
    await settle();
    expect([form.values.current.code, control('code').value]).toEqual(['AB', 'AB']);
  });
});

describe('field(name)', () => {
  test('tells all about one field', async () => {
    const form = mount(
      '<label>Code <input name="a" data-rules="all|digits|minlen:3" data-warn="maxlen:1"></label>'
    );
    await visit('a', 'xy');
    const expected = {
      name: 'a',
      label: 'Code',
      value: 'xy',
      error: 'Code must have only digits',
      errors: ['Code must have only digits', 'Code must have at least 3 characters'],
      warning: 'Code must have at most 1 character',
      touched: true,
      dirty: true,
      valid: false,
      validating: false,
      secret: false,
      elements: [control('a')]
    };
    expect(form.field('a')).toMatchObject(expected);
    expect(get(form.field('a'))).toMatchObject(expected);
  });

  test('may be had before its control comes, and adds no field', async () => {
    const form = mount('');
    const seen = record(form.field('later'));
    expect([await form.send(), form.validity.current]).toEqual([{}, {}]);
    form.element.innerHTML = '<input name="later" value="1">';
    await settle();
    expect(seen.at(-1)).toMatchObject({ value: '1', elements: [control('later')] });
    await remove('later');
    expect(seen.at(-1)).toMatchObject({ value: undefined, elements: [] });
  });

  test('announces its check starting and ending', async () => {
    const check = slow();
    const form = mount('<input name="a">', { rules: { a: ['optional', check] } });
    const seen = record(form.field('a'));
    type('a', '1');
    check.calls[0].resolve();
    await settle();
    expect(seen.map(({ valid, validating }) => [valid, validating])).toEqual([
      [false, true],
      [true, false]
    ]);
  });

  test('resets and focuses its field alone', async () => {
    const form = mount(MARKUP);
    await visit('a', '1');
    await visit('b.c', '2');
    form.field('b').reset();
    expect([form.dirty.current, form.touched.current]).toEqual([{ a: true }, { a: true }]);
    expect(control('b.c').value).toBe('1');
    expect([form.field('b').focus(), document.activeElement]).toEqual([true, control('b.c')]);
    expect(form.field('none').focus()).toBe(false);
  });

  test('of an object follows the fields in it', () => {
    const form = mount(MARKUP);
    const seen = record(form.field('b'));
    type('b.c', '2');
    expect(seen).toMatchObject([{ value: { c: '2' }, dirty: true }]);
  });

  test('of an object is not valid while a field in it is not', () => {
    const { field } = mount('<input name="address.city" required>');
    expect(field('address').valid).toBe(false);
    type('address.city', 'Oslo');
    expect(field('address').valid).toBe(true);
  });
});

test('a form that is not attached is not valid, but can be checked and submitted', async () => {
  const onSubmit = vi.fn();
  const form = createForm({ rules: { a: 'required' }, onSubmit });
  expect(await form.validate()).toBe(false);
  form.setValues({ a: '1' });
  expect([await form.submit(), form.valid.current]).toEqual([true, false]);
  expect(onSubmit.mock.lastCall[0]).toEqual({ a: '1' });
});
