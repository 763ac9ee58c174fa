import Ajv from 'ajv';
import { fromAjv } from 'formwell/json-schema';
import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { createAjv, integer, object, text } from '../../support/json-schema.js';

test('Ajv’s own formats and keywords give the verdict', async () => {
  const ajv = createAjv()
    .addFormat('staff-id', /^S\d+$/)
    .addKeyword({
      keyword: 'even',
      validate: (_: unknown, n: number) => n % 2 === 0,
      error: { message: 'Pick an even number' }
    });
  const schema = object({
    id: { ...text, format: 'staff-id' },
    n: { ...integer, even: true },
    day: { ...text, format: 'date', formatMinimum: '2030-01-01' }
  });
  const validate = fromAjv(ajv.compile(schema));
  expect((await parseForm({ id: 'x', n: '3', day: '2029-01-01' }, { validate })).errors).toEqual({
    id: 'Id is not in the right format',
    n: 'Pick an even number',
    day: 'Day must be 2030-01-01 or later'
  });
});

test('converts by the schemas that were added to Ajv', async () => {
  const ajv = new Ajv({ allErrors: true });
  ajv.addSchema({ $id: 'units.json', definitions: { count: integer } });
  ajv.addSchema({
    $id: 'row.json',
    ...object({ n: { $ref: 'units.json#/definitions/count' }, sub: { $ref: '#' } })
  });
  const validate = fromAjv(ajv.compile(object({ row: { $ref: 'row.json' } })));
  const { values } = await parseForm(new URLSearchParams('row.n=1&row.sub.n=2'), { validate });
  expect(values).toEqual({ row: { n: 1, sub: { n: 2 } } });
});

test('waits for an asynchronous schema', async () => {
  const ajv = createAjv().addFormat('free', {
    async: true,
    validate: async (name: string) => name !== 'taken'
  });
  const schema = { $async: true, ...object({ name: { ...text, format: 'free' } }) };
  const validate = fromAjv(ajv.compile(schema));
  expect((await parseForm({ name: 'new' }, { validate })).valid).toBe(true);
  expect((await parseForm({ name: 'taken' }, { validate })).issues).toMatchObject([
    { name: 'name' }
  ]);
});

test('refuses a schema that was not compiled', () => {
  expect(() => fromAjv(object({}) as never)).toThrow('takes what ajv.compile returns');
});
