import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { lastRule, verdict, verdictOnValue } from '../../support/rules.js';

const file = (name, type = '', size = 1) => new File([new Uint8Array(size)], name, { type });

test.each([
  ...['on', 'true', 'yes', '1', 'accepted', true, 1].map((input) => [input, true]),
  ...[undefined, null, '', 'false', ' FALSE ', '0', 'off', 'no', false, 0].map((input) => [
    input,
    false
  ])
])('boolean reads %j as %s, before or after required', async (input, value) => {
  expect(await verdict('boolean', input)).toEqual({ value });
  for (const rules of ['boolean|required', 'required|boolean']) {
    expect(await verdictOnValue(rules, input)).toEqual(value ? { value } : { fails: 'required' });
  }
});

test.each([
  ['list', undefined, []],
  ['list', 'a', ['a']],
  ['list|minlen:2', [], []],
  ['list|len:2', ['abc', 'd'], ['abc', 'd']],
  ['list|maxlen:1', 'abc', ['abc']],
  ['list|in:a,b', ['b', 'a'], ['b', 'a']],
  ['list|distinct', ['a', 'b', '', ''], ['a', 'b', '', '']],
  ['file', undefined, null],
  ['list|file', undefined, []],
  ['file|list', undefined, []]
])('%s turns %j into %j', async (rules, input, value) => {
  expect(await verdict(rules, input)).toEqual({ value });
  expect(await verdictOnValue(rules, input)).toEqual({ value });
});

test.each([
  ['list|required', []],
  ['list|minlen:2', ['abc']],
  ['list|maxlen:1', ['a', 'b']],
  ['list|in:a,b', ['a', 'c']],
  ['list|not-in:a,b', ['c', 'a']],
  ['list|distinct', ['a', 'b', 'a']],
  ['file|required', undefined]
])('%s refuses %j', async (rules, input) => {
  expect(await verdict(rules, input)).toEqual({ fails: lastRule(rules) });
});

test('rows are counted even when there are none', async () => {
  const rules = { rows: 'minlen:1|maxlen:2', 'rows.*.x': 'trim' };
  const errorsFor = async (rows) => (await parseForm({ rows }, { rules })).errors;
  expect(await errorsFor(undefined)).toEqual({ rows: 'Rows must have at least 1 item' });
  expect(await errorsFor([{}])).toEqual({});
  expect(await errorsFor([{}, {}, {}])).toEqual({ rows: 'Rows must have at most 2 items' });
});

test('a line break counts once, however it is spelled', async () => {
  expect(await verdictOnValue('len:6', 'a\r\nb\n\rc')).toHaveProperty('value');
});

test.each([
  ['file-size-mb:1', file('a', '', 1024 ** 2), true],
  ['file-size-mb:1', file('a', '', 1024 ** 2 + 1), false],
  ['list|file-size-mb:0.5', [file('a'), file('b', '', 600_000)], false],
  ['accept:image/*,.pdf', file('a.png', 'image/png'), true],
  ['accept:image/*,.pdf', file('A.PDF'), true],
  ['accept:image/*,.pdf', file('a.pdf.exe'), false],
  ['accept:image/*,.pdf', new Blob(['a']), false],
  ['accept:.TAR.GZ', file('a.tar.gz'), true],
  ['accept:text/csv', file('a', 'text/csv;charset=utf-8'), true],
  ['accept:text/csv', file('a', 'text/csv-schema'), false],
  ['accept:image/svg+xml', file('a', 'image/svg+xml'), true],
  ['accept:*/*', file('a'), true],
  ['list|accept:.png', [file('a.png'), file('b.gif')], false],
  ['list|file|distinct', [file('a.png'), file('b.png')], true]
])('%s judges upload %#', async (rules, input, passes) => {
  expect((await verdict(rules, input)).fails).toBe(passes ? undefined : lastRule(rules));
});
