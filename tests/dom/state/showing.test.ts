import { describe, expect, test } from 'vitest';
import {
  add,
  choose,
  control,
  controls,
  file,
  find,
  mount,
  pick,
  settle,
  slow,
  type,
  visit
} from '../../support/dom.js';

test('an empty required form loads invalid with no message, and a prefilled one valid', () => {
  const empty = mount('<input name="a" required>');
  const filled = mount('<input name="a" required>', { initial: { a: '1' } });
  expect([empty.valid.current, empty.errors.current]).toEqual([false, {}]);
  expect(filled.valid.current).toBe(true);
});

describe.each([
  ['blur', { visit: true, key: false, edit: true }],
  ['change', { visit: false, key: false, edit: true }],
  ['input', { visit: true, key: true, edit: true }],
  ['submit', { visit: false, key: false, edit: false }]
])('show: %s', (show, after) => {
  test.each([
    ['visit', () => visit('a')],
    ['key', () => type('a', 'xy')],
    ['edit', () => visit('a', 'xy')]
  ])('after a %s', async (action, act) => {
    const form = mount('<input name="a" value="x" data-rules="email">', { show });
    await act();
    expect('a' in form.errors.current).toBe(after[action]);
    expect(form.field('a').touched).toBe(action !== 'key');
    await form.submit();
    expect('a' in form.errors.current).toBe(true);
  });

  test.each([
    ['ticking', '<input name="a" type="checkbox">', () => control('a').click()],
    ['a radio', '<input name="a" type="radio">', () => control('a').click()],
    ['choosing', '<select name="a"><option><option>b</select>', () => choose('a', 'b')],
    ['picking a file', '<input name="a" type="file">', () => pick('a', file('a.txt'))]
  ])('%s counts as leaving the field edited', (_, markup, act) => {
    const { errors } = mount(markup, { show, rules: { a: () => 'No' } });
    act();
    expect('a' in errors.current).toBe(after.edit);
  });
});

test('data-show wins over the option', () => {
  const { errors } = mount('<input name="a" data-show="input" minlength="3">', { show: 'submit' });
  type('a', 'x');
  expect(errors.current).toEqual({ a: 'A must have at least 3 characters' });
});

test('once shown, the message and aria-invalid follow every key', async () => {
  const { errors } = mount('<input name="a" data-rules="required|digits">');
  const shown = () => [errors.current.a, control('a').getAttribute('aria-invalid')];
  expect(shown()).toEqual([undefined, null]);
  await visit('a');
  expect(shown()).toEqual(['A is required', 'true']);
  type('a', '1');
  expect(shown()).toEqual([undefined, null]);
  type('a', '1x');
  expect(shown()).toEqual(['A must have only digits', 'true']);
});

test('an answer that comes after the field was left is shown', async () => {
  const check = slow();
  const { errors } = mount('<input name="a">', { rules: { a: ['optional', check] } });
  await visit('a', 'x');
  check.calls[0].resolve('Taken');
  await settle();
  expect(errors.current).toEqual({ a: 'Taken' });
});

test("the confirmation's error comes and goes as the password is edited", async () => {
  const { errors } = mount(
    '<input name="password"><input name="again" data-rules="match:password">'
  );
  type('password', 'one');
  expect(errors.current).toEqual({});
  await visit('again', 'one');
  type('password', 'one!');
  expect(errors.current).toEqual({ again: 'Again must match Password' });
  type('password', 'one');
  expect(errors.current).toEqual({});
});

test('a group is left only when the focus leaves all of it, and each control is marked', async () => {
  const box = (value) => `<input type="checkbox" name="x" value="${value}" data-rules="required">`;
  const form = mount(box('a') + box('b'));
  control('x', 'a').focus();
  control('x', 'b').focus();
  await settle();
  expect(form.touched.current).toEqual({});
  await visit(control('x', 'b'));
  await add(form.element, box('c'));
  expect(controls('x').map((one) => one.getAttribute('aria-invalid'))).toEqual(
    Array(3).fill('true')
  );
});

test('an error of one item of a list shows when its controls are left, and marks one', async () => {
  const form = mount('<input name="to[]"><input name="to[]">', { rules: { 'to.*': 'email' } });
  await visit(controls('to[]')[1], 'x');
  expect(form.errors.current).toEqual({ 'to.1': 'To must be a valid email address' });
  expect(controls('to[]')[1].getAttribute('aria-invalid')).toBe('true');
});

test('a submit focuses the item of a list that is invalid', async () => {
  const form = mount('<input name="to[]"><input name="to[]" value="x">', {
    rules: { 'to.*': 'email' }
  });
  await form.submit();
  expect(document.activeElement).toBe(controls('to[]')[1]);
});

describe('validate()', () => {
  const MARKUP = '<input name="a" required><input name="b.c" required><input name="d">';

  test.each([
    [undefined, false, ['a', 'b.c']],
    ['a', false, ['a']],
    [['b', 'd'], false, ['b.c']],
    ['b[c]', false, ['b.c']],
    ['d', true, []],
    [[], true, []]
  ])('of %j gives %s and shows %j', async (names, passes, shown) => {
    const form = mount(MARKUP, { show: 'submit' });
    expect(await form.validate(names)).toBe(passes);
    expect(Object.keys(form.errors.current)).toEqual(shown);
    expect([form.submitCount.current, document.activeElement]).toEqual([0, document.body]);
  });

  test('waits for the checks of its own fields alone', async () => {
    const [a, d] = [slow(), slow()];
    const form = mount('<input name="a"><input name="d">', { rules: { a, d } });
    const checking = form.validate('a');
    a.calls[0].resolve('Taken');
    expect([await checking, form.validating.current]).toEqual([false, true]);
  });
});

describe('an error from outside', () => {
  const MARKUP = '<input name="a"><input name="b.c" required value="1">';

  test.each([
    ['setErrors', (form) => form.setErrors({ 'b.c': 'Refused' })],
    ['nested setErrors', (form) => form.setErrors({ b: { c: ['Refused'] } })],
    ['errors.set', (form) => form.errors.set({ 'b.c': 'Refused' })]
  ])('by %s shows at once, and lasts until its field changes', async (_, refuse) => {
    const form = mount(MARKUP, { show: 'submit' });
    refuse(form);
    await visit('b.c');
    await visit('a', 'other');
    expect(await form.validate()).toBe(true);
    expect([form.errors.current, form.valid.current]).toEqual([{ 'b.c': 'Refused' }, false]);
    expect(find('[aria-invalid=true]')).toBe(control('b.c'));
    type('b.c', '2');
    expect([form.errors.current, form.valid.current]).toEqual([{}, true]);
  });

  test.each(['submit', 'reset'])('goes with the next %s', async (call) => {
    const form = mount(MARKUP);
    form.setErrors({ a: 'Refused', unknown: 'Odd', '': 'Closed' });
    expect(form.errors.current).toEqual({ a: 'Refused', unknown: 'Odd' });
    expect(await form[call]()).not.toBe(false);
    expect([form.errors.current, form.formError.current]).toEqual([{}, undefined]);
  });

  test('merges with others, and is cleared by no message, nested too', () => {
    const { errors, setErrors } = mount(MARKUP);
    setErrors({ a: 'One' });
    setErrors({ 'b.c': 'Two' });
    expect(errors.current).toEqual({ a: 'One', 'b.c': 'Two' });
    setErrors({ a: undefined, b: { c: undefined } });
    expect(errors.current).toEqual({});
  });

  test('for the form itself leaves valid alone, and outlasts an edit', () => {
    const form = mount(MARKUP);
    form.setErrors({ '': 'Closed' });
    type('a', '1');
    expect([form.formError.current, form.valid.current]).toEqual(['Closed', true]);
  });

  test('set in the tick of a write outlasts it', async () => {
    const form = mount('<input name="a" type="hidden"><input name="b" type="number">');
    form.setValues({ a: 1, b: '2' });
    form.setErrors({ a: 'One', b: 'Two' });
    await settle();
    expect(form.errors.current).toEqual({ a: 'One', b: 'Two' });
  });

  test('set before its control comes is shown on it', async () => {
    const form = mount('');
    form.setErrors({ a: 'Refused' });
    await add(form.element, '<input name="a" value="1">');
    expect([form.errors.current.a, find('[aria-invalid]')]).toEqual(['Refused', control('a')]);
  });

  test("is not made out of a rule's error by a write to errors", async () => {
    const form = mount('<input name="a"><input name="b" data-rules="match:a" value="1">');
    await visit('b');
    form.errors.update((errors) => ({ ...errors, other: 'Refused' }));
    type('a', '1');
    expect(form.errors.current).toEqual({ other: 'Refused' });
  });
});
