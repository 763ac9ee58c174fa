import { de } from 'formwell/locales';
import { describe, expect, test } from 'vitest';
import { integer, makers, object, posting, text } from '../../support/json-schema.js';

describe.each(Object.entries(makers))('%s', (_, make) => {
  const post = posting(make);
  const errors = async (...given: Parameters<typeof post>) => (await post(...given)).errors;

  test.each([
    [{ ...text, minLength: 3 }, 'ab', 'X must have at least 3 characters'],
    [{ ...text, maxLength: 1 }, 'ab', 'X must have at most 1 character'],
    [{ ...text, pattern: '^\\d+$' }, 'ab', 'X is not in the right format'],
    [{ ...text, format: 'email' }, 'ab', 'X must be a valid email address'],
    [{ ...text, format: 'ipv4' }, 'ab', 'X must be a valid IPv4 address'],
    [{ ...text, format: 'date' }, '2030-02-30', 'X must be a valid date, such as 2030-12-31'],
    [text, ['a', 'b'], 'X is not valid'],
    [integer, '1.5', 'X must be a whole number'],
    [{ type: 'number' }, '1,5', 'X must be a number, such as 1234.5'],
    [{ ...integer, minimum: 2 }, '1', 'X must be at least 2'],
    [{ ...integer, maximum: 0 }, '1', 'X must be at most 0'],
    [{ ...integer, exclusiveMinimum: 1 }, '1', 'X must be more than 1'],
    [{ ...integer, exclusiveMaximum: 1 }, '1', 'X must be less than 1'],
    [{ ...integer, multipleOf: 5 }, '1', 'X must be in steps of 5'],
    [{ enum: ['tenure_track', 'en-GB'] }, 'ab', 'X must be one of: Tenure track, en-GB'],
    [{ oneOf: [{ const: 1, title: 'One' }, { const: 2 }] }, '3', 'X must be one of: One, 2'],
    [{ not: { const: 'root' } }, 'root', 'X must not be this value'],
    [false, 'ab', 'X must be left blank'],
    [{ anyOf: [{ type: 'null' }, { ...integer, minimum: 2 }] }, '1', 'X must be at least 2'],
    [{ type: 'array', minItems: 2 }, ['a'], 'X must have at least 2 items'],
    [{ type: 'array', uniqueItems: true }, ['a', 'a'], 'X must not have the same item twice'],
    [{ type: 'array', contains: { const: 'b' } }, ['a'], 'X is not valid'],
    [{ type: 'array', items: { enum: ['A', 'B'] } }, ['A', 'C'], 'X must be one of: A, B']
  ])('words %j', async (x, typed, message) => {
    const { issues } = await post(object({ x }), { x: typed });
    expect(issues).toMatchObject([{ name: 'x', message }]);
  });

  test('a missing property lands on its own field, at any depth', async () => {
    const schema = object(
      {
        terms: { const: true },
        home: object({ 'post code/zip': text }, { required: ['post code/zip'] }),
        rows: { type: 'array', items: { $ref: '#/$defs/row' } },
        tags: { type: 'array', items: text }
      },
      { required: ['terms', 'home'], $defs: { row: object({ n: integer }, { required: ['n'] }) } }
    );
    expect(await errors(schema, 'rows.0.n=1&rows.1.n=&tags.0=&tags.1=a')).toEqual({
      terms: 'Terms is required',
      'home.post code/zip': 'Post code/zip is required',
      'rows.1.n': 'N is required',
      'tags.0': 'Tags is required'
    });
  });

  test('failures within branches land on their fields, and nowhere else', async () => {
    const schema = object(
      { rank: text, a: integer },
      {
        allOf: [{ properties: { a: { $ref: '#/$defs/small' } } }],
        if: { properties: { rank: { const: 'tenured' } } },
        then: { required: ['year'] },
        dependentSchemas: { a: { required: ['b'] } },
        dependencies: { rank: ['c'] },
        $defs: { small: { maximum: 5 } }
      }
    );
    const { issues } = await post(schema, 'rank=tenured&a=6');
    expect(issues.map(({ name, rule }) => `${name} ${rule}`).sort()).toEqual([
      'a max',
      'b required',
      'c required',
      'year required'
    ]);
  });

  test('issues come in the order of the schema’s properties', async () => {
    const rows = { type: 'array', items: object({ n: integer }, { required: ['n'] }) };
    const schema = object({ a: integer, rows, z: text }, { required: ['z'] });
    const names = Object.keys(await errors(schema, 'a=x&rows.0.n=x&rows.1.n='));
    expect(names).toEqual(['a', 'rows.0.n', 'rows.1.n', 'z']);
  });

  test('a tagged union reports the alternative that its tag names', async () => {
    const card = object({ by: { const: 'card' }, digits: integer }, { required: ['by', 'digits'] });
    const bank = object({ by: { const: 'bank' }, iban: text }, { required: ['by', 'iban'] });
    const schema = object(
      { pay: { oneOf: [{ $ref: '#/$defs/card' }, bank] } },
      { required: ['pay'], $defs: { card } }
    );
    expect(await errors(schema, 'pay.by=bank')).toEqual({ 'pay.iban': 'Iban is required' });
    expect(await errors(schema, 'pay.by=')).toEqual({ 'pay.by': 'By is required' });
    expect(await errors(schema, 'pay.by=cash')).toEqual({
      'pay.by': 'By must be one of: Card, Bank'
    });
    expect((await post(schema, 'pay.by=card&pay.digits=4')).values).toEqual({
      pay: { by: 'card', digits: 4 }
    });
  });

  test('a failed union does not hide the errors beside it', async () => {
    const schema = {
      allOf: [
        object({ name: text }, { required: ['name'] }),
        { anyOf: [{ required: ['email'] }, { required: ['phone'] }] }
      ]
    };
    expect(Object.keys(await errors(schema, ''))).toEqual(['name', 'email']);
  });

  test('of two fields that exclude each other, the second must be blank', async () => {
    const schema = object({ a: text, b: text }, { not: { required: ['a', 'b'] } });
    expect(await errors(schema, 'a=1&b=2')).toEqual({ b: 'B must be left blank' });
  });

  test.each([
    [{ minProperties: 2 }, 'a=1', 'The form is not valid'],
    [{ oneOf: [{ required: ['a'] }, { minProperties: 1 }] }, 'a=1', 'The form is not valid'],
    [{ additionalProperties: false }, 'admin=1', 'The form has no field called admin'],
    [{ unevaluatedProperties: false }, 'admin=1', 'The form has no field called admin']
  ])('an issue with no field is the form’s: %j', async (more, input, formError) => {
    const posted = await post(object({ a: text }, more), input);
    expect(posted).toMatchObject({ valid: false, formError });
    expect(posted.errors).toEqual({});
  });

  test('a declared field that fails is not called unknown as well', async () => {
    const schema = { allOf: [object({ a: integer })], unevaluatedProperties: false };
    expect((await post(schema, 'a=x')).issues).toMatchObject([{ name: 'a', rule: 'integer' }]);
  });

  test('messages use the title, and the form’s locale, labels and messages', async () => {
    const schema = object({ a: { ...text, title: 'Vorname' }, b: text }, { required: ['a', 'b'] });
    expect((await errors(schema, '', { locale: de })).a).toBe(
      `${de.messages.required}`.replace('{label}', 'Vorname')
    );
    expect(
      await errors(schema, '', { labels: { a: 'Name' }, messages: { 'b.required': 'Say more' } })
    ).toEqual({ a: 'Name is required', b: 'Say more' });
  });

  test('other readers of Standard Schemas get paths and English', () => {
    const schema = make(object({ rows: { items: { ...integer, title: 'Count' } } }));
    expect(schema['~standard'].validate({ rows: ['x'] })).toMatchObject({
      issues: [{ path: ['rows', 0], message: 'Count must be a whole number' }]
    });
  });
});
