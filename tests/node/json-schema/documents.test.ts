import { jsonSchema } from 'formwell/json-schema';
import { expect, test } from 'vitest';
import { integer, object, posting, text } from '../../support/json-schema.js';

const post = posting(jsonSchema);

test.each([
  [
    object({ a: { $ref: 'https://example.com/a.json' } }),
    /#\/properties\/a\/\$ref refers to "https:\/\/example.com\/a.json".*never fetched/
  ],
  [object({ a: { $ref: '#/$defs/b' } }), /#\/properties\/a\/\$ref .* does not exist/],
  [object({ a: { $ref: 'http://[' } }), /#\/properties\/a\/\$ref/],
  [{ $ref: '#/$defs/a', $defs: { a: { allOf: [{ $ref: '#' }] } } }, /at # refers to itself/],
  [object({ a: { pattern: '(' } }), /#\/properties\/a\/pattern must be a regular expression/],
  [object({ a: { required: true } }), /#\/properties\/a\/required must be a list of names/],
  [object({ a: { type: 'text' } }), /#\/properties\/a\/type must be a JSON type/],
  [object({ a: 'string' }), /#\/properties must be an object of schemas/],
  [{ items: { $dynamicRef: '#a' } }, /#\/items\/\$dynamicRef/],
  [undefined, /at # must be an object/]
])('a mistake names its place: %j', (schema, message) => {
  expect(() => jsonSchema(schema as object)).toThrow(message);
});

test('a definition that nothing uses may refer to another document', async () => {
  const schema = object({ a: integer }, { $defs: { far: { $ref: 'https://example.com/x' } } });
  expect((await post(schema, 'a=1')).values).toEqual({ a: 1 });
});

test('the schema is not changed, and may be frozen', () => {
  const schema = Object.freeze(object({ a: Object.freeze({ $ref: '#' }) }));
  jsonSchema(schema);
  expect(Object.getOwnPropertyNames(schema)).toEqual(['type', 'properties']);
});

test('references may use anchors and the ids of embedded schemas', async () => {
  const schema = object(
    { a: { $ref: '#count' }, b: { $ref: 'size.json' } },
    {
      $id: 'https://example.com/root.json',
      $defs: { a: { ...integer, $anchor: 'count' }, b: { ...integer, $id: 'size.json' } }
    }
  );
  expect((await post(schema, 'a=1&b=2')).values).toEqual({ a: 1, b: 2 });
});

test('draft 7 has its own tuples and dependencies, and ignores what stands beside a $ref', async () => {
  const schema = object(
    { pair: { items: [integer, text] }, type: { $ref: '#/definitions/n', maximum: 0 } },
    {
      $schema: 'http://json-schema.org/draft-07/schema#',
      dependencies: { type: { properties: { size: { $ref: '#/definitions/n' } } } },
      definitions: { n: integer }
    }
  );
  const { values } = await post(schema, 'pair.0=1&pair.1=2&type=3&size=4');
  expect(values).toEqual({ pair: [1, '2'], type: 3, size: 4 });
});

test('a schema that requires itself ends where the data does', async () => {
  const schema = object({ name: text, next: { $ref: '#' } }, { required: ['next'] });
  expect((await post(schema, 'next.name=a')).errors).toEqual({ 'next.next': 'Next is required' });
});

test('a failure that cannot be traced to a field still fails', async () => {
  const schema = object({ name: text, next: { $recursiveRef: '#' } }, { required: ['name'] });
  const posted = await post(schema, { name: 'a', next: { other: 1 } });
  expect(posted.formError).toBe('The form is not valid');
});

test('references that multiply are not spelled out', async () => {
  const level = (n: number) => ({ $ref: `#/$defs/${n}` });
  const $defs = Object.fromEntries(
    Array.from({ length: 60 }, (_, n) => [
      n,
      n < 59 ? object({ a: level(n + 1), b: level(n + 1) }, { required: ['a', 'b'] }) : text
    ])
  );
  expect(Object.keys((await post({ ...level(0), $defs }, '')).errors)).toEqual(['a', 'b']);
});

test('a rule beside the schema checks a format of the app’s own', async () => {
  const schema = object({ id: { ...text, format: 'staff-id' } });
  const options = {
    validators: { 'staff-id': (id: string) => id.startsWith('S') },
    rules: { id: 'optional|staff-id' }
  };
  expect((await post(schema, 'id=1', options)).errors).toEqual({ id: 'Id is not valid' });
  expect((await post(schema, 'id=', options)).values).toEqual({ id: '' });
});

test('properties may be named like those of a prototype', async () => {
  const schema = JSON.parse(
    '{"properties":{"constructor":{"type":"integer"},"__proto__":{"type":"boolean"}},"required":["toString"]}'
  );
  expect((await post(schema, 'constructor=1')).errors).toEqual({
    toString: 'To string is required'
  });
});
