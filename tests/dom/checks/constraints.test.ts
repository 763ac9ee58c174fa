import { describe, expect, test } from 'vitest';
import { control, mount, settle, type } from '../../support/dom.js';

const CASES = [
  ['required', ' ', 'x', 'required', 'is required'],
  ['type="email"', 'a@b', 'a@example.com', 'email', 'must be a valid email address'],
  ['type="email" multiple', 'a@example.com,b', 'a@example.com,b@example.com', 'email', 'email'],
  ['type="url"', 'example', 'https://example.com', 'url', 'must be a valid URL'],
  ['minlength="3"', 'ab', 'abc', 'minlen', 'at least 3 characters'],
  ['maxlength="2"', 'abc', 'ab', 'maxlen', 'at most 2 characters'],
  ['pattern="a|b"', 'ab', 'b', 'pattern', 'is not in the right format'],
  ['type="number" min="0"', -1, 0, 'min', 'must be at least 0'],
  ['type="number" max="5"', 6, 5, 'max', 'must be at most 5'],
  ['type="number" step="0.1"', 0.35, 0.3, 'step', 'in steps of 0.1'],
  ['type="number" min="1" step="2"', 4, 3, 'step', 'in steps of 2'],
  ['type="date" min="2030-01-02"', '2030-01-01', '2030-01-02', 'min-date', '2030-01-02 or later'],
  ['type="time" max="17:30"', '17:31', '17:30', 'max-date', 'or earlier'],
  ['type="month" min="2030-02"', '2030-01', '2030-02', 'min-date', 'or later']
];

describe.each(CASES)('<input %s>', (attributes, bad, good, rule, words) => {
  const markup = `<input name="x" ${attributes}>`;

  test(`fails as ${rule}, typed or set by code`, () => {
    const { validity, setValues, valid } = mount(markup);
    expect(valid.current).toBe(rule !== 'required');
    type('x', bad);
    expect(validity.current.x).toMatchObject({ rule, message: expect.stringContaining(words) });
    setValues({ x: good });
    expect(valid.current).toBe(true);
    setValues({ x: bad });
    expect(validity.current.x.rule).toBe(rule);
  });

  test("fails in the browser's words, where it has any", () => {
    const { validity } = mount(markup, { constraints: 'browser', initial: { x: bad } });
    expect(validity.current.x.rule).toBe(rule);
    expect(validity.current.x.message).toContain(control('x').validationMessage || words);
  });

  test('passes with constraints off', async () => {
    expect(await mount(markup, { constraints: false, initial: { x: bad } }).send()).toEqual({
      x: bad
    });
  });
});

test.each([
  '<input name="x" type="checkbox" required>',
  '<input name="x" type="radio" value="a"><input name="x" type="radio" value="b" required>',
  '<select name="x" required><option value="">None</option><option>a</option></select>',
  '<select name="x" required multiple><option>a</option></select>',
  '<textarea name="x" required></textarea>',
  '<input name="x" type="file" required>',
  '<input name="x" type="number" required>'
])('%s is required', (markup) => {
  expect(mount(markup).validity.current.x.rule).toBe('required');
});

test.each([
  ['a fraction with no step', 'type="number" value="1.5"'],
  ['step="any"', 'type="number" step="any" value="1.5"'],
  ['a pattern that is no expression', 'pattern="(" value="x"'],
  ['a length that is no number', 'minlength="many" value="x"'],
  ['a bound on text', 'min="5" value="1"'],
  ['another scheme that its rule allows', 'type="url" data-rules="url:ftp" value="ftp://a.example"']
])('%s passes', (_, attributes) => {
  expect(mount(`<input name="x" ${attributes}>`).valid.current).toBe(true);
});

test('each of the inputs that make a list meets its own constraints', () => {
  const { valid, setValues } = mount('<input name="x[]" type="email" maxlength="20">'.repeat(2));
  expect(valid.current).toBe(true);
  setValues({ x: ['a@example.com', 'b@example.com'] });
  expect(valid.current).toBe(true);
  setValues({ x: ['a@example.com', 'b'] });
  expect(valid.current).toBe(false);
});

test('a required input of a list fails while it is blank', () => {
  expect(mount('<input name="x[]" required>').valid.current).toBe(false);
});

test('constraints may change', async () => {
  const { validity } = mount('<input name="x" type="number" value="3">');
  control('x').min = '5';
  await settle();
  expect(validity.current.x.message).toBe('X must be at least 5');
  control('x').min = '4';
  await settle();
  expect(validity.current.x.message).toBe('X must be at least 4');
  control('x').removeAttribute('min');
  await settle();
  expect(validity.current.x.valid).toBe(true);
});

test('constraints come first, then data-rules, rules and validate', () => {
  const { validity } = mount('<input name="x" required data-rules="digits">', {
    rules: { x: 'minlen:2' },
    validate: () => ({ x: 'Last' })
  });
  const rules = ['', 'a', '1', '12'].map((text) => (type('x', text), validity.current.x.rule));
  expect(rules).toEqual(['required', 'digits', 'minlen', 'validate']);
});

test('a number input in a form with a locale is read plainly', async () => {
  const form = mount('<input name="x" type="number" data-rules="number">', { locale: 'de' });
  type('x', '1.234');
  expect(await form.send()).toEqual({ x: 1.234 });
});
