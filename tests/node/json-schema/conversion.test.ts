import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { integer, makers, object, posting, text } from '../../support/json-schema.js';

describe.each(Object.entries(makers))('%s', (_, make) => {
  const post = posting(make);
  async function values(...given: Parameters<typeof post>) {
    const posted = await post(...given);
    expect(posted.issues).toEqual([]);
    return posted.values;
  }

  test.each([
    [integer, ' 42 ', 42],
    [{ type: 'number' }, '1,234.5', 1234.5],
    [{ type: 'number' }, '٤٢', 42],
    [{ minimum: 0 }, '0', 0],
    [text, ' 007 ', ' 007 '],
    [{ type: 'boolean' }, 'on', true],
    [{ type: ['boolean', 'null'] }, 'false', false],
    [{ enum: [1, 2, 'many'] }, '2', 2],
    [{ oneOf: [{ const: 1.125 }, { const: true }] }, 'true', true],
    [{ anyOf: [integer, { type: 'null' }] }, '7', 7],
    [{ type: ['string', 'integer'] }, '007', '007'],
    [{ type: ['string', 'integer'] }, '7', 7],
    [{ type: 'string', format: 'email' }, ' a@example.com ', 'a@example.com'],
    [{ type: 'string', format: 'date' }, '2030/1/2', '2030-01-02'],
    [{ type: 'array', items: integer }, '3', [3]]
  ])('reads text for %j: %j gives %j', async (x, typed, expected) => {
    expect(await values(object({ x }), { x: typed })).toEqual({ x: expected });
  });

  test('reads numbers and dates the locale’s way, and never guesses', async () => {
    const schema = object({ n: { type: 'number' }, day: { type: 'string', format: 'date' } });
    expect(await values(schema, 'n=1.234,5&day=2.1.2030', { locale: 'de' })).toEqual({
      n: 1234.5,
      day: '2030-01-02'
    });
    expect((await post(schema, 'n=1.234', { locale: 'de' })).errors).toEqual({
      n: 'N could be two numbers. Type 1234 or 1,234'
    });
  });

  test('a server does not guess the time zone of a date and time', async () => {
    const schema = object({ at: { type: 'string', format: 'date-time' } });
    expect((await post(schema, { at: '2030-01-02T10:00' })).valid).toBe(false);
    const at = '2030-01-02T10:00:00+02:00';
    expect(await values(schema, { at })).toEqual({ at });
  });

  test('leaves out blank optional fields, lists and objects', async () => {
    const schema = object({
      a: text,
      b: integer,
      c: { enum: ['x'] },
      tags: { type: 'array', items: text, minItems: 1 },
      address: object(
        { street: text, main: { type: 'boolean' }, geo: object({ lat: integer }) },
        { required: ['street', 'geo'] }
      )
    });
    expect(await values(schema, 'a=+&b=&c=&address.street=&address.geo.lat=')).toEqual({});
  });

  test('a required field that may be null is null when blank', async () => {
    const schema = object({ a: { type: ['string', 'null'] } }, { required: ['a'] });
    expect(await values(schema, 'a=')).toEqual({ a: null });
  });

  test('a box with a default that was not posted is false, and the last of two posts counts', async () => {
    const box = { type: 'boolean', default: true };
    expect(await values(object({ a: box, b: box, c: box }), 'b=false&c=false&c=on')).toEqual({
      a: false,
      b: false,
      c: true
    });
  });

  test('a box that was not posted is left out, unless it is required or a condition tests it', async () => {
    const box = { type: 'boolean' };
    const schema = object(
      { plain: box, said: box, needed: box, tested: box },
      { required: ['needed'], if: { properties: { tested: { const: true } } }, then: false }
    );
    expect(await values(schema, { said: false })).toEqual({
      said: false,
      needed: false,
      tested: false
    });
  });

  test('text stays text where a list is only one of the alternatives', async () => {
    const x = { anyOf: [{ description: 'anything' }, { type: 'array' }, text] };
    expect(await values(object({ x }), 'x=a')).toEqual({ x: 'a' });
  });

  test('unticking a box that is ticked by default fills in its object', async () => {
    const schema = object({ mail: object({ news: { type: 'boolean', default: true } }) });
    expect(await values(schema, 'mail.news=false')).toEqual({ mail: { news: false } });
  });

  test('an unticked box brings no dependent fields with it', async () => {
    const schema = object(
      { gift: { type: 'boolean' }, note: text },
      { dependentRequired: { gift: ['note'] } }
    );
    expect(await values(schema, { gift: false, note: '' })).toEqual({});
    expect((await post(schema, 'gift=on')).errors).toEqual({ note: 'Note is required' });
  });

  test('keeps what the schema does not declare', async () => {
    const extra = { id: 7, note: '', parent: null, meta: { tags: [] } };
    expect(await values(object({ a: text }), { a: '', ...extra })).toEqual(extra);
  });

  test('converts before it judges a condition, and by the branches that are taken', async () => {
    const schema = object(
      { age: integer },
      {
        if: { properties: { age: { minimum: 18 } } },
        then: {
          properties: { cars: integer },
          if: { properties: { cars: { minimum: 1 } }, required: ['cars'] },
          then: { properties: { plate: text, insured: { type: 'boolean' } } }
        },
        else: { properties: { plate: integer } }
      }
    );
    expect(await values(schema, 'age=30&cars=1&plate=12&insured=false')).toEqual({
      age: 30,
      cars: 1,
      plate: '12',
      insured: false
    });
    expect(await values(schema, 'age=9&cars=&plate=12&insured=false')).toEqual({
      age: 9,
      plate: 12
    });
  });

  test('converts tuples, maps and objects with numbers for keys', async () => {
    const schema = object({
      pair: { type: 'array', prefixItems: [text, integer, integer] },
      counts: { patternProperties: { '^n': integer }, additionalProperties: { type: 'boolean' } },
      codes: object({ 200: integer })
    });
    expect(
      await values(schema, 'pair.0=1&pair.1=2&pair.2=&counts.n1=3&counts.x=on&codes.200=4')
    ).toEqual({ pair: ['1', 2], counts: { n1: 3, x: true }, codes: { 200: 4 } });
  });

  test('an alternative’s constraint does not narrow a field of the whole', async () => {
    const schema = object(
      { n: { enum: [1, 2] }, why: text },
      { anyOf: [{ properties: { n: { const: 1 } } }, { required: ['why'] }] }
    );
    expect(await values(schema, 'n=2&why=so')).toEqual({ n: 2, why: 'so' });
  });

  test('valid data comes back as it is, whether as JSON or as text', async () => {
    const row = object({ n: { type: 'number' }, on: { type: 'boolean' } }, { required: ['n'] });
    const validate = make(object({ name: text, rows: { type: 'array', items: row } }))['~standard']
      .validate;
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0);
    const record = fc.record({
      name: fc.string().filter((name) => !!name.trim()),
      rows: fc.array(fc.record({ n: number, on: fc.boolean() }), { minLength: 1 })
    });
    fc.assert(
      fc.property(record, (value) => {
        const rows = value.rows.map(({ n, on }) => ({ n: `${n}`, on: `${on}` }));
        expect(validate(value)).toEqual({ value });
        expect(validate({ ...value, rows })).toEqual({ value });
      }),
      { seed: 6 }
    );
  });
});
