import { jsonSchema } from 'formwell/json-schema';
import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { integer, object } from '../../support/json-schema.js';

const post = (query: string, ...given: Parameters<typeof jsonSchema>) =>
  parseForm(new URLSearchParams(query), { validate: jsonSchema(...given) });

test.each([
  ['#/definitions/a%3Ab', { definitions: { 'a:b': integer } }],
  ['#/definitions/a:b', { definitions: { 'a:b': integer } }],
  ['#/definitions/List%3CId%3E', { definitions: { 'List<Id>': integer } }],
  ['#/definitions/a[0]', { definitions: { 'a[0]': integer } }],
  ['#/definitions/%c3%a9~1%25', { definitions: { 'é/%': integer } }],
  ['#/components/type', { components: { type: integer } }]
])('the pointer %s is followed', async ($ref, more) => {
  const schema = object({ n: { $ref } }, more);
  expect((await post('n=1', schema)).values).toEqual({ n: 1 });
  expect((await post('n=x', schema)).errors).toEqual({ n: 'N must be a whole number' });
});

test('other documents are given by address, and may refer to each other', async () => {
  const schemas = {
    'https://example.com/address.json#': object({ zip: { $ref: 'kinds.json#/$defs/a%3Ab' } }),
    'https://example.com/kinds.json': { $defs: { 'a:b': integer } },
    'size.json': { $id: 'https://example.org/size', $defs: { n: { ...integer, $anchor: 'n' } } }
  };
  const schema = object({
    home: { $ref: 'https://example.com/address.json' },
    size: { $ref: 'size.json#n' },
    same: { $ref: 'https://example.org/size#/$defs/n' }
  });
  expect((await post('home.zip=1&size=2&same=3', schema, { schemas })).values).toEqual({
    home: { zip: 1 },
    size: 2,
    same: 3
  });
});

test('a document that is missing or is no schema is named', () => {
  expect(() => jsonSchema({ $ref: 'a.json' })).toThrow(/"a.json".*give it in `schemas`/);
  expect(() => jsonSchema({}, { schemas: { 'a.json': undefined! } })).toThrow(/a.json must be/);
});

test('a dynamic reference goes to the root’s anchor, or else to its own', async () => {
  const tree = {
    $dynamicAnchor: 'node',
    ...object({ size: integer, next: { $dynamicRef: '#node' } })
  };
  expect((await post('next.size=1', tree)).values).toEqual({ next: { size: 1 } });
  const extended = { $dynamicAnchor: 'node', $ref: 'tree', ...object({ rank: integer }) };
  expect((await post('next.rank=x', extended, { schemas: { tree } })).errors).toEqual({
    'next.rank': 'Rank must be a whole number'
  });
});
