// The same order form in each library.
import { parseWithZod } from '@conform-to/zod/v4';
import { parseForm } from 'formwell/server';
import { zod } from 'sveltekit-superforms/adapters/zod4';
import * as v from 'valibot';
import { z } from 'zod';
// Its own entries import modules that only a SvelteKit build has.
import { superValidate } from '../node_modules/sveltekit-superforms/dist/superValidate.js';
import { bodyOf, order } from './order.js';

const hasDistinctSkus = (rows) => new Set(rows.map(({ sku }) => sku)).size === rows.length;

const zodOrder = z.object({
  name: z.string().min(1).max(80),
  email: z.email(),
  age: z.coerce.number().int().min(18),
  plan: z.enum(['solo', 'team']),
  terms: z.literal('on').transform(Boolean),
  rows: z
    .array(
      z.object({ sku: z.string().min(1).max(20), qty: z.coerce.number().int().min(1).max(99) })
    )
    .refine(hasDistinctSkus)
});

// Superforms and Conform convert the text themselves.
const typedOrder = zodOrder.extend({
  age: z.int().min(18),
  terms: z.boolean().refine(Boolean),
  rows: z
    .array(z.object({ sku: z.string().min(1).max(20), qty: z.int().min(1).max(99) }))
    .refine(hasDistinctSkus)
});
const adapter = zod(typedOrder);

const text = (most) => v.pipe(v.string(), v.minLength(1), v.maxLength(most));
const integer = (...bounds) => v.pipe(v.string(), v.transform(Number), v.integer(), ...bounds);
const valibotOrder = v.object({
  name: text(80),
  email: v.pipe(v.string(), v.email()),
  age: integer(v.minValue(18)),
  plan: v.picklist(['solo', 'team']),
  terms: v.pipe(v.literal('on'), v.transform(Boolean)),
  rows: v.pipe(
    v.array(v.object({ sku: text(20), qty: integer(v.minValue(1), v.maxValue(99)) })),
    v.check(hasDistinctSkus)
  )
});

/** The least that a schema needs to read form data: no limits, no brackets, no repeated names. */
function nest(data) {
  const values = {};
  for (const [name, value] of data) {
    const keys = name.split('.');
    let parent = values;
    for (let at = 1; at < keys.length; at++)
      parent = parent[keys[at - 1]] ??= isNaN(keys[at]) ? {} : [];
    parent[keys.at(-1)] = value;
  }
  return values;
}

const read = async (source) => nest(source instanceof Request ? await source.formData() : source);

/** A value in devalue's format: a flat list, in which containers hold their parts' positions. */
function flatten(value, list = []) {
  const position = list.push(value) - 1;
  if (typeof value === 'object') {
    list[position] = Array.isArray(value) ? [] : {};
    for (const [key, part] of Object.entries(value)) {
      list[position][key] = list.length;
      flatten(part, list);
    }
  }
  return list;
}

const messagesIn = (errors) =>
  typeof errors === 'object' ? Object.values(errors).flatMap(messagesIn) : (errors ?? []);

/** Each parses the body that its own client sends, into the values or else the messages. */
export const contenders = {
  parseForm: {
    bodyOf,
    async parse(source) {
      const { valid, values, issues } = await parseForm(source, order);
      return valid ? values : issues.map(({ message }) => message);
    }
  },
  Superforms: {
    // It takes rows only as one field of JSON, which needs JavaScript in the browser.
    bodyOf: (values) =>
      `${new URLSearchParams({ __superform_json: JSON.stringify(flatten(values)) })}`,
    async parse(source) {
      const { valid, data, errors } = await superValidate(source, adapter);
      return valid ? data : messagesIn(errors);
    }
  },
  Conform: {
    bodyOf: (values) => bodyOf(values, (row, key) => `rows[${row}].${key}`),
    async parse(source) {
      const data = source instanceof Request ? await source.formData() : source;
      const { status, value, error } = parseWithZod(data, { schema: typedOrder });
      return status === 'success' ? value : messagesIn(error);
    }
  },
  Zod: {
    bodyOf,
    async parse(source) {
      const { success, data, error } = zodOrder.safeParse(await read(source));
      return success ? data : error.issues.map(({ message }) => message);
    }
  },
  Valibot: {
    bodyOf,
    async parse(source) {
      const { success, output, issues } = v.safeParse(valibotOrder, await read(source));
      return success ? output : issues.map(({ message }) => message);
    }
  }
};
