import { describe, expect, test } from 'vitest';
import { add, control, controls, mount, query, remove, settle, visit } from '../../support/dom.js';

const posted = (form) => query(form.onSubmit.mock.lastCall[1].formData);

test('rows that are numbered from 1 are checked and submitted', async () => {
  const form = mount('<input name="rows.1.x" value="1"><input name="rows.3.x" value="3">', {
    rules: { 'rows.*.x': 'required|number' }
  });
  expect(await form.send()).toEqual({ rows: [undefined, { x: 1 }, undefined, { x: 3 }] });
  expect([posted(form), form.modified.current]).toEqual(['rows.1.x=1&rows.3.x=3', false]);
});

describe('inputs that make a list', () => {
  const slot = (value, attributes = '') => `<input name="x[]" value="${value}" ${attributes}>`;
  const shown = () => controls('x[]').map(({ value }) => value);

  test('may come, go and move, and the list follows the page', async () => {
    const form = mount(slot('a') + slot('b') + slot('c'));
    await remove(control('x[]', 'b'));
    expect(form.values.current.x).toEqual(['a', 'c']);
    await add(form.element, slot('d'));
    form.element.prepend(control('x[]', 'c'));
    await settle();
    expect([form.values.current.x, shown()]).toEqual(Array(2).fill(['c', 'a', 'd']));
    expect(form.modified.current).toBe(true);
  });

  test('that come after a longer list was written are filled', async () => {
    const form = mount(slot('a'));
    form.setValues({ x: ['1', '2'] });
    await add(form.element, slot(''));
    expect([shown(), await form.send()]).toEqual([['1', '2'], { x: ['1', '2'] }]);
  });

  test('that come later and blank do not take the items of initial that were removed', async () => {
    const form = mount(slot('').repeat(2), { initial: { x: ['a', 'b'] } });
    await remove(control('x[]', 'b'));
    await add(form.element, slot(''));
    expect(shown()).toEqual(['a', '']);
  });

  test('hold numbers if they are number inputs, and leave out a disabled one', async () => {
    const form = mount(
      ['', 'disabled', ''].map((off, n) => slot(n, `type="number" ${off}`)).join('')
    );
    expect([await form.send(), posted(form)]).toEqual([{ x: [0, 2] }, 'x[]=0&x[]=2']);
  });

  test('with keep, do not bring back one that was removed when another is added', async () => {
    const form = mount(slot('a') + slot('b'), { keep: true });
    await remove(control('x[]', 'a'));
    await add(form.element, slot(''));
    await form.submit();
    expect(posted(form)).toBe(form.values.current.x.map((item) => `x[]=${item}`).join('&'));
    expect(shown()[0]).toBe('b');
  });
});

test('a value with no control may be of any class', async () => {
  const initial = { big: 10n ** 20n, link: new URL('https://example.com/'), none: null };
  const form = mount('', { initial });
  expect([await form.send(), form.modified.current]).toEqual([initial, false]);
  expect(posted(form)).toBe('big=100000000000000000000&link=https://example.com/&none=');
});

test('a control that is replaced by another of its name starts afresh', async () => {
  const form = mount('<input name="x">');
  await visit('x', 'typed');
  form.element.innerHTML = '<textarea name="x"></textarea>';
  await settle();
  expect([control('x').value, form.values.current]).toEqual(['', { x: '' }]);
});

test('a control that fades out beside its successor hands over what was typed', async () => {
  const form = mount('<input name="x">');
  await visit('x', 'typed');
  await add(form.element, '<input name="x">');
  await remove('x');
  expect([control('x').value, await form.send()]).toEqual(['typed', { x: 'typed' }]);
});

test('a hidden input beside a disabled select of its name carries the value', async () => {
  const form = mount(
    '<select name="x" disabled><option>a</option></select><input type="hidden" name="x" value="a">'
  );
  expect([await form.send(), posted(form)]).toEqual([{ x: 'a' }, 'x=a']);
});
