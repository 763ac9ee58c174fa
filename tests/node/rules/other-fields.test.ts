import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { verdict } from '../../support/rules.js';

test.each([
  ['match:other', '', 'x', 'match'],
  ['match:other', 'x', '', 'match'],
  ['match:other', '', '', undefined],
  ['match:other', '', undefined, undefined],
  ['match:other', 'secret', 'secret', undefined],
  ['match:other', 'secret', 'Secret', 'match'],
  ['match:other', 'secret', 'secret ', 'match'],
  ['minlen:2|match:other', ' secret', 'secret', 'match'],
  ['match:other', '007', '7', 'match'],
  ['match:other', '7', 7, undefined],
  ['email|match:other', 'ann@example.com', ' ann@example.com ', undefined],
  [['trim', 'match:other'], ' a', 'a ', undefined],
  ['number|match:other', '1000', '1,000.0', undefined],
  ['date|match:other', '2026-05-01', '2026/5/1', undefined],
  ['boolean|match:other', 'on', 'yes', undefined],
  ['list|match:other', ['a', 'b'], ['a', 'b'], undefined],
  ['list|match:other', ['a', 'b'], ['a,b'], 'match'],
  [[z.string().toLowerCase(), 'match:other'], 'Ann', 'Ann', undefined],
  ['different:other', 'x', 'x', 'different'],
  ['different:other', 'x', 'y', undefined],
  ['different:other', '', '', undefined],
  ['integer|different:other', '5', '05', 'different']
])('%s on %j beside %j fails as %s', async (rules, input, other, rule) => {
  expect((await verdict(rules, input, { others: { other } })).fails).toBe(rule);
});

// Each row has what a browser holds for a control, then the ways in which that is posted.
test.each([
  ['other,team', ['team', ' team '], true],
  ['other,team', ['solo', '', undefined], false],
  ['other,duo,team', [['solo', 'team'], 'duo'], true],
  ['other', [true, 'on', 'yes'], true],
  ['other', [false, undefined, 'false'], false],
  ['other', [0, '0'], true],
  ['other', [null, '', ' '], false],
  ['other', [[], undefined], false],
  ['other,true', [true, 'on', 'true'], true],
  ['other,true', [false, undefined, 'false', 'unsure'], false],
  ['other,on', [true, 'on'], true],
  ['other,yes', [true, 'yes'], true],
  ['other,no', [true, false, undefined, ''], false],
  ['other,false', [false, undefined, 'false'], true],
  ['other,false', [true, 'on', 'true'], false],
  ['other,2', [2, '2', '2.0', '02'], true],
  ['other,0', [null, '', undefined], false]
])('required-if:%s has one verdict for %j', async (params, forms, isMet) => {
  for (const other of forms) {
    const passes = async (rule, input) =>
      'value' in (await verdict(`${rule}:${params}`, input, { others: { other } }));
    expect(await passes('required-if', '')).toBe(!isMet);
    expect(await passes('required-unless', '')).toBe(isMet);
    expect(await passes('required-if', 'x')).toBe(true);
  }
});

test('later rules still run on a field that is not required', async () => {
  const rules = 'required-if:plan,team | integer';
  const check = (input, plan) => verdict(rules, input, { others: { plan } });
  expect(await check('', 'team')).toEqual({ fails: 'required-if' });
  expect(await check('', 'solo')).toEqual({ value: null });
  expect(await check('x', 'solo')).toEqual({ fails: 'integer' });
});

test.each(['rows.*.gift', 'rows[*][gift]'])('%s means the same row', async (field) => {
  const { errors } = await parseForm(
    { rows: [{ gift: 'on' }, {}, { gift: 'on', note: 'Hi' }] },
    { rules: { 'rows.*.note': `required-if:${field}` } }
  );
  expect(Object.keys(errors)).toEqual(['rows.0.note']);
});

test.each([
  ['distinct', ['a', 'b', 'a', '', '', 'b', 'a'], [2, 5, 6]],
  ['distinct', ['a', 'A', 'a '], []],
  ['trim|distinct', ['a ', ' a'], [1]],
  ['integer|distinct', ['1000', '2', '1,000'], [2]]
])('%s in a column of %j blames the rows %j', async (rules, cells, blamed) => {
  const rows = cells.map((code) => ({ code }));
  const { errors } = await parseForm({ rows }, { rules: { 'rows.*.code': rules } });
  expect(Object.keys(errors)).toEqual(blamed.map((row) => `rows.${row}.code`));
});

test('distinct looks at each inner list by itself', async () => {
  const { errors } = await parseForm(
    { teams: [{ names: ['a', 'b'] }, { names: ['b', 'a', 'b'] }] },
    { rules: { 'teams.*.names.*': 'distinct' } }
  );
  expect(Object.keys(errors)).toEqual(['teams.1.names.2']);
});
