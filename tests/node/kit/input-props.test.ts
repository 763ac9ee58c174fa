import { createForm, inputProps } from 'formwell';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

/** The props of a field `x`, less its name. */
function propsOf(rules, value, options, more) {
  const form = createForm({ rules: { x: rules }, initial: { x: value }, ...more });
  const { name, ...props } = inputProps(form, 'x', options);
  expect(name).toBe('x');
  return props;
}

describe('in server rendering, the value', () => {
  const day = new Date('2026-05-01');
  test.each([
    ['text', '', ' a ', undefined, { value: ' a ' }],
    ['nothing', '', null, undefined, {}],
    ['zero', '', 0, { type: 'hidden' }, { type: 'hidden', value: '0' }],
    ['a date', '', day, { type: 'date' }, { type: 'date', value: '2026-05-01' }],
    ['a ticked box', 'boolean', 'on', undefined, { type: 'checkbox', checked: true }],
    ['an unticked box', '', false, undefined, { type: 'checkbox', checked: false }],
    [
      'a box with a value',
      'boolean',
      true,
      { value: 'yes' },
      { type: 'checkbox', value: 'yes', checked: true }
    ],
    [
      'a chosen box',
      'list',
      [1, 2],
      { type: 'checkbox', value: 2 },
      { type: 'checkbox', value: '2', checked: true }
    ],
    [
      'another box',
      'list',
      ['ab'],
      { type: 'checkbox', value: 'a' },
      { type: 'checkbox', value: 'a', checked: false }
    ],
    [
      'a radio',
      '',
      'b',
      { type: 'radio', value: 'b' },
      { type: 'radio', value: 'b', checked: true }
    ],
    [
      'a radio for no',
      '',
      false,
      { type: 'radio', value: 'false' },
      { type: 'radio', value: 'false', checked: true }
    ],
    ['a select', '', 2, { type: 'select' }, { value: '2' }],
    [
      'a select of several',
      'list',
      ['a', 'b'],
      { type: 'select' },
      expect.objectContaining({ multiple: true, value: ['a', 'b'] })
    ],
    ['one of several text inputs', 'list', ['a', 'b'], undefined, {}],
    ['a textarea, which takes none as an attribute', '', 'a', { type: 'textarea' }, {}],
    ['an upload', 'file', 'a.png', undefined, { type: 'file' }]
  ])('of %s', (_, rules, value, options, expected) => {
    expect(propsOf(rules, value, options)).toEqual(expected);
  });

  test('of a number is spelt as its control reads it', () => {
    expect(propsOf('number', 1.5, undefined, { locale: 'de' }).value).toBe('1,5');
    expect(propsOf('number:plain', 1.5, { type: 'number' }, { locale: 'de' }).value).toBe('1.5');
  });

  test('of a secret is left out', () => {
    const form = createForm({
      rules: { pin: 'secret', again: 'match:pin', apiToken: '', word: '' },
      initial: { pin: 'hush', again: 'hush', apiToken: 'hush', word: 'hush' }
    });
    const all = ['pin', 'again', 'apiToken'].map((name) => inputProps(form, name));
    all.push(inputProps(form, 'word', { type: 'password' }));
    expect(JSON.stringify(all)).not.toContain('hush');
  });

  test('of a row is found under either spelling, and an error marks its control', () => {
    const form = createForm({
      rules: { 'rows.*.qty': 'required' },
      initial: { rows: [{ qty: 3 }] }
    });
    form.setErrors({ 'rows.0.qty': 'Too many' });
    expect(inputProps(form, 'rows[0][qty]')).toEqual({
      name: 'rows[0][qty]',
      value: '3',
      required: true,
      'aria-invalid': 'true'
    });
  });
});

test.each([
  ['required|minlen:8|maxlen:20', 'password', { required: true, minlength: 8 }],
  ['minlen:8', 'text', {}],
  ['optional|required', 'text', {}],
  ['required-if:y', 'text', {}],
  ['required|email|pattern:/x/', 'text', { required: true, inputmode: 'email' }],
  ['digits:6', 'text', { inputmode: 'numeric' }],
  ['number|between:0,5', 'number', { min: 0, max: 5, step: 'any' }],
  ['number|min:1|step:0.5', 'number', { min: 1, step: 0.5 }],
  ['number|min:1|step:5', 'number', { min: 1, step: 'any' }],
  ['number|step:5', 'number', { step: 'any' }],
  ['number|min:1', 'text', {}],
  ['required|integer|between:1,5', 'range', { min: 1, max: 5 }],
  ['date|min-date:2026-01-01|max-date:today', 'date', { min: '2026-01-01' }],
  [
    'required|list|accept:image/*,.pdf',
    'file',
    { required: true, multiple: true, accept: 'image/*,.pdf' }
  ],
  ['number|gt:0|lt:1', 'number', { min: 0, max: 1, step: 'any' }],
  ['integer|gt:0|lt:9.5', 'number', { min: 1, max: 9, step: 'any' }],
  ['number|min:y|max:5', 'number', { max: 5, step: 'any' }],
  ['time|min-date:09:00|max-date:17:30:30', 'time', { min: '09:00' }],
  ['month|max-date:2026-12', 'month', { max: '2026-12' }],
  ['date|max-date:today-100y', 'date', { max: expect.stringMatching(/^19\d\d-\d\d-\d\d$/) }],
  ['required|yes-no', 'radio', { required: true }],
  ['only-if:y|required|minlen:8|email', 'text', { inputmode: 'email' }],
  ['boolean|required', 'checkbox', { required: true }],
  ['required', 'hidden', {}]
])('%s on type="%s" implies %o', (rules, type, expected) => {
  expect(propsOf(rules, undefined, { type })).toEqual({ type, ...expected });
});

test('no one box of a required group is required', () => {
  const props = propsOf('list|required', undefined, { type: 'checkbox', value: 'a' });
  expect(props).toEqual({ type: 'checkbox', value: 'a' });
});

test('a rule that was replaced, or that follows a schema, implies nothing', () => {
  expect(propsOf('required', undefined, {}, { validators: { required: () => true } })).toEqual({});
  expect(propsOf([z.string().transform((text) => text || 'none'), 'required'])).toEqual({});
});
