// One Zod schema of 200 fields, read by each library that takes one.
import assert from 'node:assert/strict';
import { parseWithZod } from '@conform-to/zod/v4';
import { fromSchema } from 'formwell/schema';
import { parseForm } from 'formwell/server';
import { zod } from 'sveltekit-superforms/adapters/zod4';
import { z } from 'zod';
// Its own entries import modules that only a SvelteKit build has.
import { superValidate } from '../node_modules/sveltekit-superforms/dist/superValidate.js';
import { postOf } from './order.js';
import { printTable, round, time } from './timing.js';

/** A field's schema, the text that is posted, and the value that it must give. */
const KINDS = [
  [z.string().min(1), 'Sample', 'Sample'],
  [z.email(), 'sample@example.com', 'sample@example.com'],
  [z.int().min(0), '30', 30],
  [z.boolean(), 'on', true],
  [z.string().optional(), 'A note', 'A note']
];
const column = (at) =>
  Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`f${i}`, KINDS[i % KINDS.length][at]]));

const schema = z.object(column(0));
const body = `${new URLSearchParams(column(1))}`;
const definition = fromSchema(schema);
const adapter = zod(schema);
const dataOf = (source) => (source instanceof Request ? source.formData() : source);

const contenders = {
  parseForm: async (source) => (await parseForm(source, definition)).values,
  Superforms: async (source) => (await superValidate(source, adapter)).data,
  Conform: async (source) => parseWithZod(await dataOf(source), { schema }).value
};

/** Times each library, once it has given the right values, and prints the table. */
export async function compareOnSchema() {
  const data = await postOf(body).formData();
  const rows = [];
  for (const [kind, source] of [
    ['Request', () => postOf(body)],
    ['FormData', () => data]
  ]) {
    const calls = Object.values(contenders).map((parse) => () => parse(source()));
    for (const call of calls) assert.deepEqual({ ...(await call()) }, column(2));
    rows.push([kind, ...(await time(calls)).map((ms) => round(ms * 1000))]);
  }
  printTable(
    'One Zod schema of 200 fields, in microseconds',
    ['200 fields, from', ...Object.keys(contenders)],
    rows
  );
}
