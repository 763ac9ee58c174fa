import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';

/** Each library's schema of a kind, as `fromSchema` takes it. */
export const LIBRARIES = {
  zod: (kind) => kind.zod,
  valibot: (kind) => toStandardJsonSchema(kind.valibot),
  arktype: (kind) => kind.ark
};

// A kind is one schema in the three libraries, the values that it accepts, and the controls for one:
// `controls(name, value)` lists each as its name and its options for `inputProps`.
const leaf = (zod, valibot, ark, values, controls = (name) => [[name]]) => ({
  zod,
  valibot,
  ark: type(ark),
  values,
  controls
});
const choices = (kind, all) => (name) => all.map((value) => [name, { type: kind, value }]);
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
const inner = (name, key) => (name ? `${name}.${key}` : `${key}`);

const words = fc.oneof(
  fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => !!text.trim()),
  fc.constantFrom('007', 'false', ' a ', '1,5', 'null')
);
const moments = fc.date({ min: new Date('1000'), max: new Date('9999'), noInvalidDate: true });
const days = moments.map((date) => new Date(date.toJSON().slice(0, 10)));
const numbers = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  fc.constantFrom(0, 1.234, -1000.5)
);

export const text = leaf(z.string(), v.string(), 'string', words);
export const integer = leaf(
  z.int(),
  v.pipe(v.number(), v.integer()),
  'number.integer',
  fc.maxSafeInteger()
);
export const number = leaf(z.number(), v.number(), 'number', numbers);
export const bigint = leaf(z.bigint(), v.bigint(), 'bigint', fc.bigInt());
export const date = leaf(z.date(), v.date(), 'Date', fc.oneof(days, moments));
export const boolean = leaf(z.boolean(), v.boolean(), 'boolean', fc.boolean());
export const file = leaf(z.file(), v.file(), 'File', fc.constant(undefined));
export const size = leaf(
  z.literal([0, 1.5, 3]),
  v.picklist([0, 1.5, 3]),
  '0|1.5|3',
  fc.constantFrom(0, 1.5, 3),
  choices('radio', [0, 1.5, 3])
);
export const plan = leaf(
  z.enum(['a', '2']),
  v.picklist(['a', '2']),
  '"a"|"2"',
  fc.constantFrom('a', '2'),
  choices('radio', ['a', '2'])
);

export const optional = (kind) => ({
  ...kind,
  zod: kind.zod.optional(),
  valibot: v.optional(kind.valibot),
  ark: kind.ark.optional(),
  values: fc.option(kind.values, { nil: undefined, freq: 2 })
});

export const nullable = (kind) => ({
  ...kind,
  zod: kind.zod.nullable(),
  valibot: v.nullable(kind.valibot),
  ark: kind.ark.or('null'),
  values: fc.option(kind.values, { freq: 2 })
});

export const preset = (kind, value) => ({
  ...kind,
  zod: kind.zod.default(value),
  valibot: v.optional(kind.valibot, value),
  ark: kind.ark.default(() => value)
});

export const list = (kind) => ({
  zod: z.array(kind.zod),
  valibot: v.array(kind.valibot),
  ark: kind.ark.array(),
  values: fc.array(kind.values, { maxLength: 3 }),
  controls: (name, rows = []) =>
    rows.flatMap((row, index) => kind.controls(inner(name, index), row))
});

export const ticks = {
  ...list(size),
  values: fc.subarray([0, 1.5, 3]),
  controls: choices('checkbox', [0, 1.5, 3])
};

export const record = (kind) => ({
  zod: z.record(z.string(), kind.zod),
  valibot: v.record(v.string(), kind.valibot),
  ark: type({ '[string]': kind.ark }),
  values: fc.dictionary(fc.constantFrom('eur', 'usd', '7'), kind.values, { noNullPrototype: true }),
  controls: (name, all = {}) =>
    Object.keys(all).flatMap((key) => kind.controls(inner(name, key), all[key]))
});

export const object = (kinds) => ({
  zod: z.object(mapValues(kinds, (kind) => kind.zod)),
  valibot: v.object(mapValues(kinds, (kind) => kind.valibot)),
  ark: type(mapValues(kinds, (kind) => kind.ark)),
  values: fc
    .record(mapValues(kinds, (kind) => kind.values))
    .map((all) => Object.fromEntries(Object.entries(all).filter(([, one]) => one !== undefined))),
  controls: (name, all) =>
    Object.keys(kinds).flatMap((key) =>
      kinds[key].controls(inner(name, key), all?.[key] ?? undefined)
    )
});

/** A union of objects, given by the values of their tag `kind`. */
export function union(branches) {
  const tags = Object.keys(branches);
  const tagged = mapValues(branches, (kinds, tag) =>
    object({
      kind: leaf(
        z.literal(tag),
        v.literal(tag),
        `"${tag}"`,
        fc.constant(tag),
        choices('radio', tags)
      ),
      ...kinds
    })
  );
  const all = Object.values(tagged);
  return {
    zod: z.discriminatedUnion(
      'kind',
      all.map((kind) => kind.zod)
    ),
    valibot: v.variant(
      'kind',
      all.map((kind) => kind.valibot)
    ),
    ark: all.map((kind) => kind.ark).reduce((a, b) => a.or(b)),
    values: fc.oneof(...all.map((kind) => kind.values)),
    controls: (name, value) => tagged[value?.kind ?? tags[0]].controls(name, value)
  };
}

/** Schemas for whole forms. Only a value that is never blank is made optional, as a page could not tell. */
export const forms = fc.letrec((tie) => ({
  single: fc.constantFrom(text, integer, number, bigint, date, size, plan),
  // An `id` keeps an object from being blank throughout.
  object: fc.tuple(tie('any'), tie('any')).map(([a, b]) => object({ id: integer, a, b })),
  union: fc
    .tuple(tie('any'), tie('any'))
    .map(([a, b]) => union({ one: { x: a }, two: { x: b, y: text } })),
  filled: fc.oneof(
    { maxDepth: 2, depthSize: 'medium' },
    tie('single'),
    tie('object'),
    tie('union')
  ),
  any: fc.oneof(
    { maxDepth: 3 },
    tie('single'),
    fc.constantFrom(
      boolean,
      preset(boolean, true),
      ticks,
      preset(integer, 2),
      preset(date, new Date(0))
    ),
    ...[(kind) => kind, optional, nullable, list, record].map((wrap) => tie('filled').map(wrap))
  ),
  form: fc.oneof(tie('object'), tie('union'))
})).form;
