import { createForm } from 'formwell';
import { describe, expect, test } from 'vitest';
import {
  add,
  attach,
  control,
  find,
  mount,
  place,
  query,
  remove,
  settle,
  type,
  visit
} from '../../support/dom.js';

test('novalidate is set only while the form is attached', () => {
  const { element, destroy } = mount('');
  expect(element.noValidate).toBe(true);
  destroy();
  expect(element.noValidate).toBe(false);
});

test("the page's own novalidate stays", () => {
  const { element, destroy } = attach(place('<form novalidate></form>'));
  destroy();
  expect(element.noValidate).toBe(true);
});

describe('any container', () => {
  test('is checked, submitted and reset', async () => {
    const form = attach(place('<div><p><input name="a" required></p></div><input name="b">'));
    await visit('a');
    expect(form.errors.current).toEqual({ a: 'A is required' });
    type('a', '1');
    expect(await form.send()).toEqual({ a: '1' });
    expect(query(form.onSubmit.mock.lastCall[1].formData)).toBe('a=1');
    form.reset();
    expect(control('a').value).toBe('');
  });

  test('skips the controls of a form inside it', () => {
    const { values } = attach(place('<div><input name="a"><form><input name="b"></form></div>'));
    expect(values.current).toEqual({ a: '' });
  });

  test('inside a form has only its own controls, and takes its submit', async () => {
    place('<form><input name="a"><fieldset><input name="b"></fieldset><button></button></form>');
    const { onSubmit } = attach(find('fieldset'));
    find('button').click();
    expect(onSubmit.mock.lastCall[0]).toEqual({ b: '' });
  });

  test('may be put on the page after it attaches', async () => {
    const element = document.createElement('form');
    element.innerHTML = '<input name="a" required>';
    const form = attach(element);
    place('<div></div>').append(element);
    await visit('a');
    expect(form.errors.current).toEqual({ a: 'A is required' });
    type('a', '1');
    expect(form.values.current).toEqual({ a: '1' });
  });
});

describe('form="id"', () => {
  const MARKUP = `<form id="mine"><input name="theirs" form="other" required></form>
    <form id="other"></form><input name="outside" form="mine" required>`;

  test('ties a control outside, and frees one inside', async () => {
    const form = attach(place(MARKUP));
    await visit('outside');
    expect(form.errors.current).toEqual({ outside: 'Outside is required' });
    type('outside', '1');
    type('theirs', '2');
    expect(form.values.current).toEqual({ outside: '1' });
  });

  test('a later control is found when it is used, on sync() and on submit', async () => {
    const form = attach(place(MARKUP));
    place('<input name="used" form="mine">');
    type('used', '1');
    expect(form.values.current).toEqual({ outside: '', used: '1' });
    place('<input name="synced" form="mine">');
    form.sync();
    expect(form.values.current.synced).toBe('');
    place('<input name="last" form="mine">');
    await remove('outside');
    expect(await form.send()).toEqual({ used: '1', synced: '', last: '' });
  });

  test('a later control that is only visited shows its error, and its first key is an edit', async () => {
    const form = attach(place(MARKUP));
    place('<input name="later" form="mine" required>');
    await visit('later');
    expect(form.errors.current).toEqual({ later: 'Later is required' });
    type('later', '1');
    expect(form.dirty.current).toEqual({ later: true });
  });
});

describe.each([
  ['text', '<input name="x" value="d">', (x) => (x.value = 't'), 'd', 'i', 't'],
  ['cleared text', '<input name="x" value="d">', (x) => (x.value = ''), 'd', 'i', ''],
  ['a textarea', '<textarea name="x">d</textarea>', (x) => (x.value = 't'), 'd', 'i', 't'],
  ['a number', '<input name="x" type="number" value="1">', (x) => (x.value = '3'), 1, 2, 3],
  ['a range', '<input name="x" type="range">', (x) => (x.value = '3'), 50, 2, 3],
  ['a box', '<input name="x" type="checkbox">', (x) => x.click(), false, false, true],
  [
    'a select',
    '<select name="x"><option>t</option><option selected>d</option><option>i</option></select>',
    (x) => (x.value = 't'),
    'd',
    'i',
    't'
  ],
  [
    'radios',
    ['"t"', '"d" checked', '"i"'].map((v) => `<input name="x" type="radio" value=${v}>`).join(''),
    (x) => x.click(),
    'd',
    'i',
    't'
  ]
])('at attach, for %s', (_, markup, edit, preset, initial, typed) => {
  test('initial wins over the default', () => {
    const { values, sync } = mount(markup, { initial: { x: initial } });
    sync();
    expect(values.current).toEqual({ x: initial });
  });

  test('the default is the baseline where there is no initial', () => {
    const { values, reset } = mount(markup);
    edit(control('x'));
    reset();
    expect(values.current).toEqual({ x: preset });
  });

  test('earlier input wins over initial, which stays the baseline', async () => {
    const element = place(`<form>${markup}</form>`);
    edit(control('x'));
    const form = attach(element, { initial: { x: initial } });
    expect(await form.send()).toEqual({ x: typed });
    expect(form.dirty.current).toEqual({ x: true });
    form.reset();
    expect(await form.send()).toEqual({ x: initial });
  });

  test('earlier input is the baseline where there is no initial', async () => {
    const element = place(`<form>${markup}</form>`);
    edit(control('x'));
    const form = attach(element);
    expect(form.modified.current).toBe(false);
    form.setValues({ x: initial });
    form.reset();
    expect(await form.send()).toEqual({ x: typed });
  });
});

test('a select that only shows its placeholder takes the initial value', () => {
  const { values } = mount(
    '<select name="x"><option value="" disabled selected></option><option>a</option></select>' +
      '<select name="y"><optgroup disabled><option>a</option></optgroup><option>b</option><option>c</option></select>',
    { initial: { x: 'a', y: 'c' } }
  );
  expect(values.current).toEqual({ x: 'a', y: 'c' });
});

test('values written before the form attaches reach its controls', () => {
  const form = createForm();
  form.setValues({ a: 'early' });
  const { destroy } = form.form(place('<form><input name="a" value="default"></form>'));
  expect(control('a').value).toBe('early');
  destroy();
});

describe('after destroy()', () => {
  test('the form follows nothing, marks nothing and keeps its values', async () => {
    const form = mount('<input name="a" minlength="5">');
    await visit('a', 'one');
    form.destroy();
    type('a', 'two');
    await add(form.element, '<input name="b">');
    expect(form.values.current).toEqual({ a: 'one' });
    expect(form.valid.current).toBe(false);
    expect(control('a').hasAttribute('aria-invalid')).toBe(false);
  });

  test('it fills the next element, and keeps its baseline', async () => {
    const form = mount('<input name="a" value="first"><input name="gone" value="1">');
    type('a', 'typed');
    form.destroy();
    form.element.remove();
    const { destroy } = form.form(place('<form><input name="a" value="first"></form>'));
    await settle();
    expect([control('a').value, form.dirty.current]).toEqual(['typed', { a: true }]);
    expect(await form.send()).toEqual({ a: 'typed' });
    form.reset();
    expect(control('a').value).toBe('first');
    destroy();
  });
});
