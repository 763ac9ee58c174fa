import fc from 'fast-check';
import { jsonSchema } from 'formwell/json-schema';
import { parseForm } from 'formwell/server';
import { describe, expect, test } from 'vitest';
import { integer, makers, object, text } from '../../support/json-schema.js';
import { JSON_TYPE, postOf } from '../../support/requests.js';

const box = { type: 'boolean' };
const KEYS = ['a', 'b', 'a.b', 'c[0]', 'd[]', '', '0', 'constructor'];
const strings = fc.oneof(fc.string(), fc.constantFrom('', ' ', '7', 'true', 'a\r\nb'));

/** Schemas, each with the data that fits it. */
const { root: fitting } = fc.letrec<Record<string, [object, fc.Arbitrary<unknown>]>>((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      [text, strings],
      [{ ...text, default: 'x' }, strings],
      [integer, fc.integer()],
      [box, fc.boolean()],
      [{ ...box, default: true }, fc.boolean()],
      [{ type: ['string', 'null'] }, fc.option(strings, { freq: 2 })],
      [{ type: ['string', 'integer', 'boolean'] }, fc.oneof(strings, fc.integer())],
      [{ type: 'array', items: { enum: ['a', 'b', ''] } }, fc.array(fc.constantFrom('b', 'a', ''))],
      [{}, fc.constantFrom(null, '', [], {}, [null], { a: '' })]
    ),
    tie('root'),
    tie('any').map(([items, data]) => [{ type: 'array', items }, fc.array(data, { maxLength: 3 })]),
    fc
      .tuple(tie('any'), tie('any'))
      .map(([a, b]) => [{ anyOf: [a[0], b[0]] }, fc.oneof(a[1], b[1])])
  ),
  root: fc.dictionary(fc.constantFrom(...KEYS), tie('any'), { maxKeys: 4 }).map((all) => {
    const column = (index) =>
      Object.fromEntries(Object.keys(all).map((key) => [key, all[key][index]]));
    const requiredKeys = Object.keys(all).slice(3);
    return [
      object(column(0), { required: requiredKeys }),
      fc.record(column(1), { requiredKeys, noNullPrototype: true })
    ];
  })
}));

test('valid data comes out as it went in, from a direct call and from a JSON body', () =>
  fc.assert(
    fc.asyncProperty(
      fitting.chain(([schema, data]) => fc.tuple(fc.constant(schema), data)),
      async ([schema, data]) => {
        const validate = jsonSchema(schema);
        const body = JSON.stringify(data);
        expect(JSON.stringify(validate['~standard'].validate(data))).toBe(`{"value":${body}}`);
        expect(
          JSON.stringify((await parseForm(postOf(body, JSON_TYPE), { validate })).values)
        ).toBe(body);
      }
    ),
    { seed: 17, numRuns: 300 }
  ));

describe.each(Object.entries(makers))('%s', (_, make) => {
  const send = (schema, data, options = {}) =>
    parseForm(postOf(JSON.stringify(data), JSON_TYPE), { validate: make(schema), ...options });

  test.each([
    [{ p: object({ mail: box }) }, { p: { mail: false } }],
    [{ note: { type: ['string', 'null'] } }, { note: null }],
    [{ tags: { type: 'array' } }, { tags: [] }],
    [{ news: { ...box, default: true } }, {}],
    [{}, { 'a.b': 1 }]
  ])('JSON for %j stays %j', async (properties, data) => {
    expect((await send(object(properties), data)).values).toStrictEqual(data);
  });

  test('a property with a dot in its name is checked under that name', async () => {
    expect((await send(object({ 'a.b': integer }), { 'a.b': 'x' })).issues).toMatchObject([
      { name: 'a.b', rule: 'integer' }
    ]);
  });

  test('JSON may still use the names and the text of a form, and loses nothing for it', async () => {
    const schema = object({
      rows: { type: 'array', items: integer },
      note: { type: ['string', 'null'] },
      news: { ...box, default: true }
    });
    expect((await send(schema, { 'rows.0': '1', note: null })).values).toStrictEqual({
      rows: [1],
      note: null
    });
  });

  test('JSON has no blanks', async () => {
    const schema = object({ mail: { ...text, format: 'email' }, ok: box }, { required: ['ok'] });
    expect(Object.keys((await send(schema, { mail: '' })).errors)).toEqual(['mail', 'ok']);
  });

  test('a rule beside the schema changes no JSON that it does not convert', async () => {
    const schema = object({ a: text, b: { type: ['string', 'null'] }, n: integer, on: box });
    const data = { b: null, n: 1, on: false };
    const rules = { a: 'optional|alpha', b: 'optional|alpha', n: () => true, on: () => true };
    expect((await send(schema, data, { rules })).values).toStrictEqual(data);
  });

  test('a reply leaves out what any branch marks as a password or as write-only', async () => {
    const pin = { ...text, format: 'password' };
    const schema = object(
      {
        name: text,
        pin: { $ref: '#/$defs/pin' },
        rows: { type: 'array', items: object({ n: text, code: { anyOf: [pin, integer] } }) },
        keys: { type: 'object', writeOnly: true },
        'x.y': pin
      },
      { $defs: { pin }, if: { required: ['other'] }, then: object({ later: pin }) }
    );
    const data = {
      name: 'a',
      pin: '1',
      rows: [{ n: 'b', code: '2' }],
      keys: { a: '3' },
      later: '4',
      'x.y': '5'
    };
    const query = new URLSearchParams(
      'name=a&pin=1&rows.0.n=b&rows.0.code=2&keys.a=3&later=4&x.y=5'
    );
    for (const posted of [
      await send(schema, data),
      await parseForm(query, { validate: make(schema) })
    ])
      expect(posted.reply().values).toEqual({ name: 'a', rows: [{ n: 'b' }] });
  });
});
