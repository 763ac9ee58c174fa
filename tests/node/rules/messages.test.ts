import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { message } from '../../support/rules.js';

const others = { start: '2026-05-01', user: { oldName: 'x' } };

test.each([
  ['required', '', 'Field is required'],
  ['minlen:8', 'a', 'Field must have at least 8 characters'],
  ['maxlen:1', 'ab', 'Field must have at most 1 character'],
  ['list|len:2', ['a'], 'Field must have exactly 2 items'],
  ['digits', 'a', 'Field must have only digits'],
  ['digits:6', '1', 'Field must be 6 digits'],
  ['alpha:ascii', 'é', 'Field must have only letters A to Z'],
  ['ip:6', 'a', 'Field must be a valid IPv6 address'],
  ['url:ftp', 'a', 'Field must be a valid URL, such as ftp://example.com'],
  ['between:1,5', '9', 'Field must be between 1 and 5'],
  ['number', '1,5', 'Field must be a number, such as 1234.5'],
  ['min:1', '1,5', 'Field must be a number, such as 1234.5'],
  ['date', '03/04/2026', 'Field must be a valid date, such as 2030-12-31'],
  ['after:start', 'soon', 'Field must be a valid date, such as 2030-12-31'],
  ['after:start', '2026-01-01', 'Field must be after Start'],
  ['before:today', '2999-01-01', 'Field must be before today'],
  ['min-date:09:00', '08:00', 'Field must be 09:00 or later'],
  ['different:user[oldName]', 'x', 'Field must be different from Old name'],
  ['in:a,b', 'c', 'Field must be one of: a, b'],
  [() => false, 'a', 'Field is not valid']
])('%s words %j in English', async (rules, input, words) => {
  expect(await message(rules, input, { others })).toBe(words);
});

test.each([
  ['de', 'number', 'x', 'such as 1234,5'],
  ['de', 'number:plain', '1,5', 'such as 1234.5'],
  ['de', 'number', ' 12.500', 'Type 12500 or 12,500'],
  ['de', 'min:1234.5', '1', 'at least 1.234,5'],
  ['de', 'max:0.0001', '1', 'at most 0,0001'],
  ['de', 'between:1900,20000', '1', 'between 1900 and 20.000'],
  ['de', 'in:1.5,10000', '1', 'one of: 1.5, 10000'],
  ['de', 'date', 'x', 'such as 31.12.2030'],
  ['en-US', 'date', 'x', 'such as 12/31/2030'],
  ['ky', 'date', 'x', 'such as 2030-12-31'],
  ['de', 'after:2026-05-01T09:00', '2026-01-01', 'after 1.5.2026 09:00']
])('in %s, %s on %j ends with %j', async (locale, rules, input, end) => {
  expect((await message(rules, input, { locale })).slice(-end.length)).toBe(end);
});

test('the most particular message wins', async () => {
  const locale = { tag: 'en', messages: { minlen: 'locale' } };
  const word = (messages) => message('list|minlen:2', ['a'], { locale, messages });
  expect(await word({ minlen: 'rule', 'field.minlen': 'field' })).toBe('field');
  expect(await word({ minlen: 'rule', 'other.minlen': 'other' })).toBe('rule');
  expect(await word({})).toBe('locale');
  expect(await message('required', '', { locale })).toBe('Field is required');
});

test('labels and messages reach rows through *', async () => {
  const { errors } = await parseForm(
    { rows: [{ qty: '0', parts: ['x'] }, { qty: '0' }] },
    {
      rules: { 'rows.*.qty': 'min:1', 'rows.*.parts.*': 'match:rows.*.qty' },
      labels: { 'rows.*.qty': 'Amount', 'rows.1.qty': 'Second', 'rows.*.parts.*': 'Part' },
      messages: { 'rows.*.qty.min': '{label} is under {0}' }
    }
  );
  expect(errors).toEqual({
    'rows.0.qty': 'Amount is under 1',
    'rows.0.parts.0': 'Part must match Amount',
    'rows.1.qty': 'Second is under 1'
  });
});

test('a message function gets what failed, and its words are not a template', async () => {
  const min = ({ name, label, rule, value, params, locale, get }) =>
    [name, label, rule, value, params, locale, get('start'), '{0}'].join(' ');
  expect(await message('min:1.5', '1,0', { messages: { min }, locale: 'de', others })).toBe(
    'field Field min 1,0 1.5 de 2026-05-01 {0}'
  );
});

test('braces and dollar signs in labels, parameters and validators stay text', async () => {
  const labels = { field: '<b>{0}</b> $&' };
  expect(await message('in:{label},$1', 'x', { labels })).toBe(
    '<b>{0}</b> $& must be one of: {label}, $1'
  );
  expect(await message((value) => `Not ${value}`, '{label}')).toBe('Not {label}');
  const messages = { required: '{constructor} {3} {label}' };
  expect(await message('required', '', { messages })).toBe('{constructor} {3} Field');
});

test("a validator's false takes its rule's message, or else the one for invalid", async () => {
  const validators = { even: () => false, constructor: () => false };
  const word = (rules, messages) => message(rules, '1', { validators, messages });
  expect(await word('even:2', { even: '{label} must divide by {0}' })).toBe(
    'Field must divide by 2'
  );
  expect(await word('even', { invalid: 'No good' })).toBe('No good');
  expect(await word('constructor', {})).toBe('Field is not valid');
});

test('a field named constructor gets its own label', async () => {
  const { issues } = await parseForm({}, { rules: { constructor: 'required' }, labels: {} });
  expect(issues[0].message).toBe('Constructor is required');
});
