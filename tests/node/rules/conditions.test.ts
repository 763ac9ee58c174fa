import { defineForm } from 'formwell';
import { parseForm } from 'formwell/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { message, verdict } from '../../support/rules.js';

const check = (rules, text, options = {}) =>
  parseForm(new URLSearchParams(text), { rules, ...options });
const failing = async (...post) => Object.keys((await check(...post)).errors);

test.each([
  ['boolean', '0', ['0', '', 'off', 'None'], ['1', 'on']],
  ['boolean', 'no', ['0', ''], ['yes']],
  ['boolean', '1', ['on', 'yes'], ['', '0']],
  ['yes-no', 'no', ['no', 'false', '0'], ['', 'yes']],
  ['yes-no', 'false', ['no'], ['', 'true']],
  ['integer', '1000', ['1,000', '１０００'], ['', '1']],
  ['number', '0', ['0', '0.0'], ['']],
  ['date', '2026-04-03', ['2026/4/3'], ['2026-04-04']],
  ['time', '9:00', ['09:00', '9 am'], ['9 pm']],
  ['trim|lowercase', 'de', [' DE'], ['fr']],
  ['', 'é', ['e\u0301'], ['e']]
])(
  'a condition reads a %j field as its rules do, to compare it with %s',
  async (other, wanted, met, unmet) => {
    for (const text of [...met, ...unmet]) {
      const rules = { other, why: `required-if:other,${wanted}`, more: `only-if:other,${wanted}` };
      const { errors, values } = await check(rules, { other: text });
      expect(['why' in errors, 'more' in values], text).toEqual(Array(2).fill(met.includes(text)));
    }
  }
);

test("a condition reads a list's items as their rules do", async () => {
  const rules = { tags: 'list', 'tags.*': 'lowercase', why: 'required-if:tags,other' };
  expect(await failing(rules, 'tags=A&tags=OTHER')).toEqual(['why']);
});

test('checkboxes that require each other give a verdict', async () => {
  const rules = { a: 'required-unless:b|boolean', b: 'required-unless:a|boolean' };
  expect(await failing(rules, 'a=false&b=false')).toEqual(['a', 'b']);
});

describe('only-if', () => {
  const rules = {
    firm: 'boolean',
    office: 'only-if:firm',
    'office.city': 'required',
    'office.staff.*': 'integer',
    vat: 'required|only-if:firm'
  };

  test('while it is false, the field and all below it are neither checked nor given', async () => {
    const { valid, values } = await check(rules, 'office.staff=x&office.city[]=&vat=1&vat=2');
    expect([valid, values]).toStrictEqual([true, { firm: false }]);
  });

  test('while it is true, they are', async () => {
    expect(await failing(rules, 'firm=on&office.staff=x')).toEqual([
      'office.city',
      'office.staff.0',
      'vat'
    ]);
  });

  test('the reply keeps what was typed there', async () => {
    expect((await check(rules, 'vat=DE1')).reply().values.vat).toBe('DE1');
  });

  test('no validator of such a field is called', async () => {
    const spy = vi.fn();
    await check({ vat: ['only-if:firm', spy] }, 'vat=1');
    expect(spy).not.toHaveBeenCalled();
  });

  test('a stale value in a field that is off counts for no other rule', async () => {
    const { valid, values } = await check(
      {
        a: 'boolean',
        b: 'only-if:a|integer',
        c: 'only-if:b|required',
        d: 'required-if:b',
        e: 'integer|min:b|different:b'
      },
      'b=5&c=forged&e=1'
    );
    expect([valid, values]).toStrictEqual([true, { a: false, d: '', e: 1 }]);
  });

  test('each row has its own condition, and one that is off repeats nothing', async () => {
    const rows = [{ code: 'a' }, { on: true, code: 'a' }, { code: 'a' }, { on: true, code: 'a' }];
    const { errors, values } = await parseForm(
      { rows },
      { rules: { 'rows.*.on': 'boolean', 'rows.*.code': 'only-if:rows.*.on|distinct' } }
    );
    expect(Object.keys(errors)).toEqual(['rows.3.code']);
    expect(values.rows.slice(0, 2)).toStrictEqual([{ on: false }, { on: true, code: 'a' }]);
  });

  test('conditions may form a circle, or lie inside their own section', async () => {
    expect((await check({ a: 'only-if:b', b: 'only-if:a' }, 'a=1')).values).toStrictEqual({});
    const inside = { box: 'only-if:box.on', 'box.on': 'boolean', 'box.n': '' };
    expect((await check(inside, 'box.n=1')).values).toStrictEqual({});
    expect((await check(inside, 'box.on=1')).values).toEqual({ box: { on: true, n: '' } });
  });

  test('form-level checks neither get such a field nor bring it back', async () => {
    const seen = vi.fn(() => ({ 'office.city': 'Blamed' }));
    const validate = [seen, z.looseObject({ vat: z.string().default('none') })];
    const { valid, values } = await check(rules, 'vat=forged', { validate });
    expect([valid, values]).toStrictEqual([true, { firm: false }]);
    expect(seen.mock.calls[0][0]).toStrictEqual({ firm: false });
  });

  test('a schema that needs such a field does not pass', async () => {
    const validate = z.object({ vat: z.string() });
    expect(await failing(rules, 'vat=1', { validate })).toEqual(['vat']);
  });

  test('a definition applies it as a Standard Schema', () => {
    const { validate } = defineForm({ rules })['~standard'];
    expect(validate({ vat: 'x' })).toStrictEqual({ value: { firm: false } });
  });
});

describe('bounds', () => {
  test.each([
    ['gt:0', '0', 'Field must be more than 0'],
    ['gt:0', '0.001', undefined],
    ['lt:1', '1', 'Field must be less than 1'],
    ['lt:1', '-1', undefined],
    ['min:low', '9', 'Field must be at least Low'],
    ['min:low', '10', undefined],
    ['gt:low', '10', 'Field must be more than Low'],
    ['between:low,20', '21', 'Field must be between Low and 20'],
    ['max:blank', '1e9', undefined],
    ['max:blank', 'x', 'Field must be a number, such as 1234.5']
  ])('%s words %j as %j', async (rules, input, words) => {
    expect(await message(rules, input, { others: { low: '10' } })).toBe(words);
  });

  test('a field is read by its own rules, in the same row', async () => {
    const rules = { 'rows.*.stock': 'number:plain', 'rows.*.qty': 'number|max:rows.*.stock' };
    const text = 'rows.0.stock=1.234&rows.0.qty=1,3&rows.1.stock=2&rows.1.qty=1,3';
    expect(await failing(rules, text, { locale: 'de' })).toEqual(['rows.0.qty']);
  });
});

test.each([
  [{ a: 'list|distinct', 'a.*': 'integer' }, 'a=1&a=01', 'a'],
  [{ a: 'list|distinct', 'a.*': 'email|lowercase' }, 'a=A@x.de&a=a@x.de', 'a'],
  [{ a: 'list|distinct' }, 'a=é&a=e\u0301', 'a'],
  [{ a: 'distinct', 'a.*.n': 'integer' }, 'a.0.n=1&a.1.n=01', 'a'],
  [{ 'a.*': 'distinct|integer' }, 'a=1&a=01', 'a.1'],
  [{ a: '', b: 'different:a' }, 'a=é&b=e\u0301', 'b'],
  [{ a: 'not-in:josé' }, 'a=jose\u0301', 'a']
])('under %o, %s has the same value twice', async (rules, text, name) => {
  expect(await failing(rules, text)).toEqual([name]);
});

test.each([
  ...['yes', 'TRUE', ' on', '1', true, 1].map((input) => [input, { value: true }]),
  ...['no', 'False', 'off', '0', 'N', false, 0].map((input) => [input, { value: false }]),
  ...['', ' ', null, undefined].map((input) => [input, { value: null }]),
  ...['maybe', 'null', '2'].map((input) => [input, { fails: 'yes-no' }])
])('yes-no reads %j as %j, and required wants an answer', async (input, expected) => {
  expect(await verdict('yes-no', input)).toEqual(expected);
  for (const rules of ['required|yes-no', 'yes-no|required']) {
    const unanswered = expected.value === null;
    expect(await verdict(rules, input)).toEqual(unanswered ? { fails: 'required' } : expected);
  }
});
