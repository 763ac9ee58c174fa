import { fromSchema } from 'formwell/schema';
import { parseForm } from 'formwell/server';
import { describe, expect, test } from 'vitest';
import { formDataOf, JSON_TYPE, postOf } from '../../support/requests.js';
import * as kinds from '../../support/schemas.js';

const { bigint, boolean, date, file, integer, number, plan, size, text, ticks } = kinds;
const { LIBRARIES, list, nullable, object, optional, preset, record, union } = kinds;

describe.each(Object.keys(LIBRARIES))('%s', (library) => {
  const post = (shape, input, options = {}) =>
    parseForm(
      typeof input === 'string' ? new URLSearchParams(input) : input,
      fromSchema(LIBRARIES[library](object(shape)), options)
    );
  const json = (data) => postOf(JSON.stringify(data), JSON_TYPE);
  async function values(shape, input, options = {}) {
    const posted = await post(shape, input, options);
    expect(posted.issues).toEqual([]);
    return posted.values;
  }

  test.each([
    [integer, 'x=٤٢', 42],
    [number, 'x=1.234,5', 1234.5],
    [bigint, 'x=-12345678901234567890', -12345678901234567890n],
    [bigint, 'x=1.000.000', 1000000n],
    [date, 'x=2.1.2030', new Date('2030-01-02')],
    [date, 'x=2030-01-02T03:04:05.678%2B02:00', new Date('2030-01-02T01:04:05.678Z')],
    [date, 'x=2030-01-02T03:04', new Date(2030, 0, 2, 3, 4)],
    [boolean, 'x=false', false],
    [boolean, 'x=false&x=on', true],
    [size, 'x=1.5', 1.5],
    [plan, 'x=2', '2'],
    [text, 'x=+007', ' 007'],
    [ticks, 'x=&x=3', [3]],
    [list(integer), 'x=3', [3]],
    [record(integer), 'x.7=1', { 7: 1 }],
    [union({ a: { n: text }, b: { n: integer } }), 'x.kind=b&x.n=1', { kind: 'b', n: 1 }],
    [union({ a: { n: text }, b: { m: text } }), 'x.kind=a&x.n=1&x.m=2', { kind: 'a', n: '1' }]
  ])('reads a German post: %#', async (x, query, expected) => {
    expect(await values({ x }, query, { locale: 'de' })).toStrictEqual({ x: expected });
  });

  test('a blank is left out, null or the default, and an absent list is empty', async () => {
    const shape = {
      a: optional(text),
      b: optional(number),
      c: nullable(date),
      d: preset(integer, 2),
      e: optional(object({ city: text, main: boolean })),
      f: list(text),
      g: text,
      h: optional(nullable(text)),
      i: optional(nullable(text)),
      j: preset(bigint, 5n)
    };
    expect(await values(shape, 'a=+&b=&c=&d=&e.city=&g=&h=&j=')).toStrictEqual({
      c: null,
      d: 2,
      f: [],
      g: '',
      h: null,
      j: 5n
    });
  });

  test('a number or date that is blank or unreadable has our message', async () => {
    const shape = { a: number, b: date, c: list(integer), d: number, e: date };
    expect((await post(shape, 'a=&c.1=x&d=1.234&e=31.2.2030', { locale: 'de' })).errors).toEqual({
      a: 'A is required',
      b: 'B is required',
      'c.0': 'C is required',
      'c.1': 'C must be a whole number',
      d: 'D could be two numbers. Type 1234 or 1,234',
      e: 'E must be a valid date, such as 31.12.2030'
    });
  });

  test('what a page unticked stays so, and what JSON omits gets its default', async () => {
    const shape = {
      news: preset(boolean, true),
      days: preset(ticks, [3]),
      mail: preset(object({ ads: boolean }), { ads: true })
    };
    const cleared = { news: false, days: [], mail: { ads: false } };
    expect(await values(shape, '')).toEqual(cleared);
    expect((await post(shape, '')).reply().values).toEqual(cleared);
    for (const omitted of [json({}), {}])
      expect(await values(shape, omitted)).toEqual({ news: true, days: [3], mail: { ads: true } });
  });

  test('JSON has no blanks, with or without rules on its fields', async () => {
    const shape = {
      a: optional(text),
      b: optional(ticks),
      c: optional(object({ on: boolean })),
      d: nullable(object({ n: integer })),
      e: optional(object({ n: integer })),
      'f.g': text
    };
    const data = { a: '', b: [], c: { on: false }, d: null, 'f.g': 'x\r\ny' };
    const rules = Object.fromEntries(
      ['a', 'b', 'c.on', 'd.n', 'e.n'].map((name) => [name, () => true])
    );
    expect(await values(shape, json(data))).toStrictEqual(data);
    expect(await values(shape, json(data), { rules })).toStrictEqual(data);
  });

  test('takes uploads, and an input with no file is blank', async () => {
    const [one, none] = [new File(['a'], 'a.txt'), new File([], '')];
    const shape = { a: file, b: optional(file), c: list(file), d: list(file) };
    const data = formDataOf(Object.entries({ a: one, b: none, c: one, d: none }));
    expect(await values(shape, data)).toStrictEqual({ a: one, c: [one], d: [] });
    expect((await post(shape, 'b=a.txt')).errors).toEqual({
      a: 'A is required',
      b: 'B must be a file'
    });
  });

  test('only what the schema names comes out, or goes back', async () => {
    const shape = { rows: list(object({ n: integer })), password: text };
    const query = 'rows.0.n=1&rows.0.admin=1&admin=1&constructor.name=a&password=pw';
    const posted = await post(shape, query);
    expect(posted.values).toStrictEqual({ rows: [{ n: 1 }], password: 'pw' });
    expect(posted.reply().values).toStrictEqual({ rows: [{ n: '1' }] });
  });

  test('rows count against the limit for all that they stand for', async () => {
    const shape = { rows: list(object({ a: integer, b: integer, c: boolean })) };
    for (const input of ['rows.9000.a=1', json({ rows: Array(9000).fill({}) })])
      expect(await post(shape, input)).toMatchObject({
        status: 413,
        issues: [{ rule: 'limit-fields' }]
      });
  });
});
