import { describe, expect, test, vi } from 'vitest';
import {
  add,
  control,
  file,
  find,
  fire,
  mount,
  query,
  remove,
  settle,
  slow,
  type,
  visit
} from '../../support/dom.js';

describe('a widget with a hidden input', () => {
  const WIDGET = `<div><button type="button">Pick</button>
    <input type="hidden" name="x" data-rules="required"></div><input name="next">`;

  test('is followed although it fires no event, and leaving it touches the field', async () => {
    const onChange = vi.fn();
    const form = mount(WIDGET, { onChange });
    await visit(find('button'));
    expect([form.touched.current, form.errors.current]).toEqual([
      { x: true },
      { x: 'X is required' }
    ]);
    control('x').value = 'a';
    await settle();
    expect(form.field('x')).toMatchObject({ value: 'a', dirty: true, error: undefined });
    expect(onChange.mock.calls).toEqual([[{ x: 'a', next: '' }, 'x']]);
  });

  test('takes the focus for its field', async () => {
    await mount(WIDGET).submit();
    expect(document.activeElement).toBe(find('button'));
  });

  test('may add and remove an input for each choice', async () => {
    const form = mount('<div></div>', { initial: { x: [] } });
    const hidden = (value) => `<input type="hidden" name="x" value="${value}">`;
    await add(form.element.firstChild, hidden('a'));
    expect(form.values.current).toEqual({ x: ['a'] });
    await add(form.element.firstChild, hidden('b'));
    expect(form.values.current).toEqual({ x: ['a', 'b'] });
    await remove(control('x', 'a'));
    expect([form.values.current, form.modified.current]).toEqual([{ x: ['b'] }, true]);
  });
});

test.each(['input', 'change'])('a lone %s event is followed', (event) => {
  const { values } = mount('<input name="a"><input name="b" type="checkbox">');
  control('a').value = 'filled';
  control('b').checked = true;
  fire('a', event);
  fire('b', event);
  expect(values.current).toEqual({ a: 'filled', b: true });
});

test('an event that does not bubble, or is stopped, is followed', () => {
  const { values } = mount('<input name="a"><input name="b">');
  control('a').value = '1';
  control('a').dispatchEvent(new Event('input'));
  control('b').addEventListener('input', (event) => event.stopPropagation());
  type('b', '2');
  expect(values.current).toEqual({ a: '1', b: '2' });
});

test.each(['sync', 'validate', 'submit'])('%s() reads what changed with no event', async (call) => {
  const form = mount('<input name="a" required><input name="b" type="checkbox" required>');
  control('a').value = 'filled';
  control('b').checked = true;
  await form[call]();
  expect([form.values.current, form.valid.current]).toEqual([{ a: 'filled', b: true }, true]);
});

test('a change with no event during a pending submit is checked', async () => {
  const check = slow();
  const form = mount('<input name="a" value="1" required><input name="b">', {
    rules: { b: check }
  });
  const sending = form.submit();
  control('a').value = '';
  check.calls[0].resolve();
  expect(await sending).toBe(false);
});

test('a write to one field leaves text that the form has not seen in another', () => {
  const { values } = mount('<input name="a.one"><input name="a.two">');
  control('a.one').value = 'autofilled';
  values.update((all) => ({ a: { ...all.a, two: '2' } }));
  expect(control('a.one').value).toBe('autofilled');
});

describe('an input mask', () => {
  const upper = ({ target }) => (target.value = target.value.toUpperCase());

  test.each([
    ['the control', () => control('a')],
    ['the form', () => find('form')],
    ['the body', () => document.body]
  ])('on %s has the last word', (_, target) => {
    const { values } = mount('<input name="a">');
    target().addEventListener('input', upper, { once: true });
    type('a', 'abc');
    expect([values.current.a, control('a').value]).toEqual(['ABC', 'ABC']);
  });

  test('that stops the event has it too', async () => {
    const { values } = mount('<input name="a">');
    control('a').addEventListener('input', (event) => (upper(event), event.stopPropagation()));
    type('a', 'abc');
    await settle();
    expect(values.current.a).toBe('ABC');
  });

  test('that fills another control and fires its event is followed in both', async () => {
    const { values } = mount('<input name="a"><input name="b">');
    control('a').addEventListener('input', (event) => (type('b', 'copy'), upper(event)));
    type('a', 'abc');
    await settle();
    expect(values.current).toEqual({ a: 'ABC', b: 'copy' });
  });
});

test("the page's own handler sees the new value in the store", () => {
  const { values } = mount('<input name="a">');
  const seen = [];
  control('a').addEventListener('input', () => seen.push(values.current.a));
  type('a', 'new');
  expect(seen).toEqual(['new']);
});

test.each([
  ['text', ' a '],
  ['number', '7.0'],
  ['number', '1e3']
])('typing into a %s input is never echoed: %j', async (kind, text) => {
  const form = mount(`<input name="a" type="${kind}" data-rules="trim"><input name="b">`);
  control('a').value = text;
  const write = vi.spyOn(control('a'), 'value', 'set');
  fire('a', 'input', 'change');
  form.values.update((all) => ({ ...all, b: 'other' }));
  await form.submit();
  expect(write).not.toHaveBeenCalled();
});

describe('a value with no control', () => {
  test('stays in values and is submitted, in the form data too', async () => {
    const initial = { id: 7, on: true, tags: ['a', 'b'], rows: [{ id: 1 }], scan: file('a.txt') };
    const form = mount('<input name="name" value="n">', { initial });
    type('name', 'typed');
    expect(await form.send()).toEqual({ ...initial, name: 'typed' });
    expect(query(form.onSubmit.mock.lastCall[1].formData)).toBe(
      'name=typed&id=7&on=true&tags=a&tags=b&rows.0.id=1&scan=a.txt'
    );
  });

  test('is checked by the rules option', async () => {
    const form = mount('', { rules: { rating: 'required|min:2' } });
    expect(await form.submit()).toBe(false);
    expect(form.errors.current).toEqual({ rating: 'Rating is required' });
    form.field('rating').value = 3;
    expect(await form.send()).toEqual({ rating: 3 });
  });
});
