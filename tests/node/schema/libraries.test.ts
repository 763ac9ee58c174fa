import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as pg from 'drizzle-orm/pg-core';
import { createInsertSchema } from 'drizzle-zod';
import { fromSchema } from 'formwell/schema';
import { parseForm } from 'formwell/server';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';

const post = (schema, query, options = {}) =>
  parseForm(new URLSearchParams(query), fromSchema(schema, options));

test('a schema that drizzle-zod made of a table works as it is', async () => {
  const table = pg.pgTable('events', {
    id: pg.serial().primaryKey(),
    name: pg.varchar({ length: 40 }).notNull(),
    note: pg.text(),
    seats: pg.integer().notNull().default(2),
    price: pg.numeric().notNull(),
    views: pg.bigint({ mode: 'bigint' }).notNull(),
    open: pg.boolean().notNull().default(true),
    starts: pg.timestamp().notNull(),
    day: pg.date(),
    kind: pg.text({ enum: ['talk', 'panel'] }).notNull(),
    tags: pg.text().array().notNull(),
    extra: pg.jsonb()
  });
  const query =
    'name=Intro&note=&seats=&price=9.50&views=12&starts=2030-01-02&day=&kind=talk&tags=a&extra.a.0=b';
  const posted = await post(createInsertSchema(table), query);
  expect(posted.issues).toEqual([]);
  expect(posted.values).toStrictEqual({
    name: 'Intro',
    note: null,
    price: '9.50',
    views: 12n,
    open: false,
    starts: new Date('2030-01-02'),
    day: null,
    kind: 'talk',
    tags: ['a'],
    extra: { a: ['b'] }
  });
});

const zodTree = z.object({
  n: z.int(),
  get kids() {
    return z.array(zodTree);
  }
});
const valibotTree = v.object({ n: v.number(), kids: v.array(v.lazy(() => valibotTree)) });

test.each([
  ['zod', zodTree],
  ['valibot', toStandardJsonSchema(valibotTree)],
  ['arktype', type.module({ tree: { n: 'number', kids: 'tree[]' } }).tree]
])('a recursive %s schema goes as deep as its data', async (_, schema) => {
  expect((await post(schema, 'n=1&kids.0.n=2&kids.0.kids.0.n=3')).values).toEqual({
    n: 1,
    kids: [{ n: 2, kids: [{ n: 3, kids: [] }] }]
  });
});

test('a union that holds itself ends where its data does', async () => {
  const sum = z.object({
    op: z.literal('add'),
    get left() {
      return term;
    }
  });
  const term = z.discriminatedUnion('op', [sum, z.object({ op: z.literal('n'), n: z.int() })]);
  const posted = await post(term, 'op=add');
  expect(Object.keys(posted.errors)).toEqual(['left.op']);
  expect(posted.reply().values).toEqual({ op: 'add' });
});

test('coercion never turns a blank into 0, nor guesses at text', async () => {
  const schema = z.object({
    a: z.coerce.number(),
    b: z.coerce.number(),
    c: z.coerce.date(),
    d: z.coerce.boolean()
  });
  expect(Object.keys((await post(schema, 'a=&b=0x10&c=1/2/2030')).errors)).toEqual(['a', 'b', 'c']);
  expect((await post(schema, 'a[]=&b=1&c=2030-01-02')).valid).toBe(false);
  expect((await post(schema, 'a=0&b=1&c=2030-01-02&d=false')).values.d).toBe(false);
});

test.each([
  [z.instanceof(Date), 'x=2030-01-02', new Date('2030-01-02')],
  [z.string().transform((text) => text.length), 'x=007', 3],
  [z.preprocess((text) => Number(`${text}`.replace('$', '')), z.number()), 'x=$5', 5],
  [z.iso.datetime(), 'x=2030-01-02T10:00', new Date(2030, 0, 2, 10).toISOString()],
  [z.iso.datetime({ local: true }), 'x=2030-01-02T10:00', '2030-01-02T10:00'],
  [z.email().nullable(), 'x=+a@example.com', 'a@example.com'],
  [z.boolean(), 'x=accepted', true],
  [z.stringbool(), 'x=yes', true],
  [z.int().catch(3), 'x=many', 3],
  [z.url().or(z.literal('')), 'x=', ''],
  [z.tuple([z.int(), z.boolean()]), 'x.0=1', [1, false]],
  [z.record(z.enum(['a', 'b']), z.boolean()), 'x.b=on', { a: false, b: true }],
  [z.object({ a: z.int() }).and(z.object({ b: z.int() })), 'x.a=1&x.b=2', { a: 1, b: 2 }],
  [z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]), 'x.a=&x.b=2', { b: 2 }],
  [z.strictObject({ a: z.int() }), 'x.a=1&x.token=2', { a: 1 }],
  [
    z.discriminatedUnion('on', [
      z.object({ on: z.literal(true), n: z.int() }),
      z.object({ on: z.literal(false) })
    ]),
    'x.n=',
    { on: false }
  ],
  [
    z.discriminatedUnion('on', [
      z.object({ on: z.literal(false) }),
      z.object({ on: z.literal(true), n: z.int() })
    ]),
    'x.on=on&x.n=1',
    { on: true, n: 1 }
  ]
])('Zod gives the output: %#', async (x, query, expected) => {
  expect(await post(z.object({ x }), query)).toMatchObject({ issues: [], values: { x: expected } });
});

test('Valibot’s local date and time stays local', async () => {
  const schema = toStandardJsonSchema(v.object({ at: v.pipe(v.string(), v.isoDateTime()) }));
  expect((await post(schema, 'at=2030-01-02T10:00')).values).toEqual({ at: '2030-01-02T10:00' });
});

test('the schema gives the messages, at once or later', async () => {
  const schema = z
    .object({ n: z.int('Whole seats only'), vat: z.int().optional() })
    .refine(async ({ vat }) => !!vat, { path: ['vat'], error: 'A company needs one' });
  expect((await post(schema, 'n=2.5')).errors).toEqual({ n: 'Whole seats only' });
  expect((await post(schema, 'n=2&vat=')).errors).toEqual({ vat: 'A company needs one' });
});

test('a validator on one field gets its converted value', async () => {
  const free = vi.fn(async (day) => (day.getUTCDay() ? undefined : 'Closed on Sundays'));
  const schema = z.object({ day: z.date().optional() });
  const options = { validators: { free }, rules: { day: 'optional|free' } };
  expect((await post(schema, 'day=2030-01-06', options)).errors).toEqual({
    day: 'Closed on Sundays'
  });
  expect((await post(schema, 'day=', options)).values).toStrictEqual({});
  expect(free).toHaveBeenCalledOnce();
});

test('a function beside the schema gets the converted values', async () => {
  const schema = z.object({ a: z.number(), b: z.number() });
  const options = { locale: 'de', validate: ({ a, b }) => a + b === 100 };
  expect((await post(schema, 'a=39,5&b=60,5', options)).valid).toBe(true);
  expect((await post(schema, 'a=1&b=2', options)).valid).toBe(false);
});

test('what the schema marks as secret is not sent back', async () => {
  const schema = z.object({
    pin: z.string().meta({ writeOnly: true }),
    key: z.string().meta({ format: 'password' }).nullable(),
    n: z.int()
  });
  expect((await post(schema, 'pin=1&key=2&n=x')).reply().values).toEqual({ n: 'x' });
});

test('a message of the schema’s does not quote a secret in a reply', async () => {
  const schema = toStandardJsonSchema(
    v.object({ key: v.pipe(v.string(), v.regex(/^\d+$/), v.metadata({ writeOnly: true })) })
  );
  const posted = await post(schema, 'key=hunter2');
  expect(posted.errors.key).toContain('hunter2');
  expect(JSON.stringify(posted.reply())).not.toContain('hunter2');
});

test('the definition is a Standard Schema of data', () => {
  const { validate } = fromSchema(z.object({ day: z.date(), news: z.boolean().default(true) }))[
    '~standard'
  ];
  const day = new Date(5);
  expect(validate({ day })).toEqual({ value: { day, news: true } });
  expect(validate({})).toEqual({ issues: [{ path: ['day'], message: 'Day is required' }] });
});

test('a library with no JSON Schema needs the option, and the error says so', async () => {
  const schema = yup.object({ n: yup.number().required(), day: yup.date() });
  for (const bare of [schema, v.object({}), undefined])
    expect(() => fromSchema(bare)).toThrow(/toStandardJsonSchema.*the option jsonSchema/);
  const jsonSchema = {
    type: 'object',
    properties: { n: { type: 'number' }, day: { type: 'date' } }
  };
  expect((await post(schema, 'n=1,5&day=2.1.2030', { jsonSchema, locale: 'de' })).values).toEqual({
    n: 1.5,
    day: new Date('2030-01-02')
  });
});
