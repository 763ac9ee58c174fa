import { describe, expect, test } from 'vitest';
import {
  add,
  choose,
  control,
  controls,
  mount,
  query,
  remove,
  settle,
  takeLog,
  type,
  visit
} from '../../support/dom.js';

const posted = (form) => query(form.onSubmit.mock.lastCall[1].formData);

test('a disabled option is no choice, as in a native submit', async () => {
  const form = mount(
    '<select name="x" data-rules="required"><option disabled selected>Choose</option><option>a</option></select>'
  );
  expect([form.values.current, await form.submit()]).toEqual([{ x: '' }, false]);
  choose('x', 'a');
  form.reset();
  expect(control('x').selectedIndex).toBe(0);
});

test('a control and others named below it do not wipe each other', async () => {
  mount('<input name="phone"><input name="phone.ext">');
  type('phone', '1');
  type('phone.ext', '2');
  await settle();
  expect([control('phone').value, control('phone.ext').value]).toEqual(['1', '2']);
  expect(takeLog()).toMatch('"phone.ext" is left out');
});

test('rows that are numbered from 1 are checked and submitted', async () => {
  const form = mount('<input name="rows.1.x" value="1"><input name="rows.3.x" value="3">', {
    rules: { 'rows.*.x': 'required|number' }
  });
  expect(await form.send()).toEqual({ rows: [undefined, { x: 1 }, undefined, { x: 3 }] });
  expect([posted(form), form.modified.current]).toEqual(['rows.1.x=1&rows.3.x=3', false]);
});

test('names with [] in the middle do not mirror each other', async () => {
  const form = mount('<input name="rows[][x]">'.repeat(2));
  type('rows[][x]', 'first');
  await form.submit();
  expect(posted(form)).toBe('rows[][x]=first&rows[][x]=');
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

  test('that go after a shorter list was written leave it as written', async () => {
    const form = mount(slot('a') + slot('b') + slot('c'));
    const [first] = controls('x[]');
    form.setValues({ x: ['b', 'c'] });
    await remove(first);
    expect([shown(), await form.send()]).toEqual([['b', 'c'], { x: ['b', 'c'] }]);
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

test.each([
  ['datetime-local', new Date(2030, 1, 3, 9, 30).toISOString(), '2030-02-03T09:30'],
  ['datetime-local', new Date(2030, 1, 3, 9, 30), '2030-02-03T09:30'],
  ['date', '2030-02-03T00:00:00.000Z', '2030-02-03'],
  ['date', '2030-02-03 09:30:00', '2030-02-03'],
  ['month', '2030-02-03', '2030-02']
])('a %s input given %j from a database shows %j', async (kind, x, shown) => {
  const form = mount(`<input name="x" type="${kind}">`, { initial: { x } });
  expect([await form.send(), form.modified.current]).toEqual([{ x: shown }, false]);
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

test('a text input for "other" may share the name of radios', async () => {
  const form = mount('<input name="x" type="radio" value="a"><input name="x" id="other">');
  type(controls('x')[1], 'typed');
  expect(await form.send()).toEqual({ x: 'typed' });
});

test('a hidden input beside a disabled select of its name carries the value', async () => {
  const form = mount(
    '<select name="x" disabled><option>a</option></select><input type="hidden" name="x" value="a">'
  );
  expect([await form.send(), posted(form)]).toEqual([{ x: 'a' }, 'x=a']);
});

test.each([
  ['<select name="x" multiple><option selected>a</option><option>b</option></select>', ['a']],
  ['<select name="x"><option>b</option><option selected>a</option></select>', 'a'],
  ['<input name="x" type="radio" value="a" checked>', 'a']
])('a blank hidden input before %s only stands in for "nothing"', async (markup, x) => {
  const form = mount(`<input type="hidden" name="x" value="">${markup}`);
  expect(await form.send()).toEqual({ x });
});
