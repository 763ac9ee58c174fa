import { stateClasses } from 'formwell/plugins';
import { expect, test } from 'vitest';
import {
  control,
  controls,
  find,
  mount,
  remove,
  settle,
  slow,
  type,
  visit
} from '../../support/dom.js';

const classed = (markup, names, options) =>
  mount(markup, { plugins: [stateClasses(names)], ...options });
const classes = (element) => [...element.classList].sort().join(' ');

test('follows a control from untouched to wrong to right, and back on a reset', async () => {
  const form = classed('<input name="email" class="big" data-rules="email">');
  expect(classes(control('email'))).toBe('big');
  type('email', 'a');
  expect(classes(control('email'))).toBe('big is-dirty');
  await visit('email');
  expect(classes(control('email'))).toBe('big is-dirty is-invalid is-touched');
  type('email', 'a@example.com');
  expect(classes(control('email'))).toBe('big is-dirty is-touched is-valid');
  form.reset();
  expect(classes(control('email'))).toBe('big');
});

test('shows a pending check, then a submit and its success', async () => {
  const [free, onSubmit] = [slow(), slow()];
  const form = classed('<input name="className">', {}, { rules: { className: free }, onSubmit });
  const formClass = () => form.element.getAttribute('class');
  expect(classes(control('className'))).toBe('is-validating');
  free.calls[0].resolve();
  void form.submit();
  await settle();
  expect(formClass()).toBe('is-submitting');
  onSubmit.calls[0].resolve();
  await settle();
  expect(formClass()).toBe('is-submitted');
});

test.each(['fieldset', 'div data-group'])(
  'marks a <%s> while any field in it is so',
  async (tag) => {
    const form = classed(`<${tag} id="group"><input name="a" required><input name="b" required>`);
    await form.submit();
    expect(classes(find('#group'))).toBe('has-invalid has-touched');
    type('a', 'x');
    expect(classes(find('#group'))).toBe('has-dirty has-invalid has-touched has-valid');
    await remove('b');
    expect(classes(find('#group'))).toBe('has-dirty has-touched has-valid');
  }
);

test('marks every option of a group, and the widget of a hidden input', async () => {
  await classed(
    `<input type="radio" name="size" value="S" required><input type="radio" name="size" value="M">
    <div><button type="button">Colour</button><input type="hidden" name="colour" required></div>`,
    { touched: false }
  ).submit();
  expect([...controls('size'), find('button')].map(classes)).toEqual(Array(3).fill('is-invalid'));
});

test('calls a disabled control neither right nor wrong', async () => {
  await classed('<input name="a" required>', { touched: false }).submit();
  control('a').disabled = true;
  await settle();
  expect(classes(control('a'))).toBe('');
});

test('takes other names, several or none, and one name for two states', async () => {
  classed('<input name="a" value="1" data-rules="digits">', {
    invalid: ' ring  border-red-600 ',
    dirty: 'ring',
    touched: false,
    valid: ''
  });
  await visit('a', 'x');
  expect(classes(control('a'))).toBe('border-red-600 ring');
  type('a', '2');
  expect(classes(control('a'))).toBe('ring');
});

test('puts its classes back when the page writes the attribute', async () => {
  await classed('<input name="a" required>', { touched: false }).submit();
  control('a').className = 'wide';
  await settle();
  expect(classes(control('a'))).toBe('is-invalid wide');
});

test('names the mistake in its options', () => {
  expect(() => stateClasses({ error: 'bad' })).toThrow('no state "error". It has invalid, valid');
  expect(() => stateClasses({ valid: true })).toThrow('"valid" must be a string or false');
});
