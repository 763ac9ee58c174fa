import fc from 'fast-check';
import { defineForm } from 'formwell';
import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import {
  bytesOf,
  formDataOf,
  inPieces,
  JSON_TYPE,
  MULTIPART,
  part,
  postOf,
  URLENCODED
} from '../support/requests.js';

const RUNS = { seed: 7, numRuns: 1000 };

const form = defineForm({
  rules: {
    a: 'maxlen:5|different:other',
    b: 'boolean',
    n: 'number|required-if:other,1',
    day: 'date|after:other',
    tags: 'list|distinct',
    scan: 'file',
    password: '',
    'rows.*.a': 'distinct|match:rows.*.other'
  }
});
const anything = defineForm({
  validate: { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }
});

const key = fc.constantFrom(
  ...'a b n day tags scan rows other 0 1 01 9999 10000 4294967295 -1 * length'.split(' '),
  ...['', '__proto__', 'constructor', 'prototype', 'toString', 'toJSON', 'then']
);
const step = fc.tuple(key, fc.constantFrom('.$', '[$]', '[$', '$]', '[]', '.'));
const name = fc
  .tuple(key, fc.array(step, { maxLength: 3 }))
  .map(([first, steps]) => first + steps.map(([key, mark]) => mark.replace('$', key)).join(''));
const text = fc.oneof(fc.constantFrom('', '1', 'on', '2026-05-01'), fc.string({ unit: 'binary' }));
const entries = fc.array(fc.tuple(name, text), { maxLength: 6 });
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.constantFrom(null, true, false, 0, 1.5, 1e21)),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(fc.oneof(key, name), tie('json'), { maxKeys: 4 })
  )
}));

const prototypes = () => [Object.prototype, Array.prototype].map((one) => Reflect.ownKeys(one));
const cleanPrototypes = prototypes();

async function expectSoundAnswer(request) {
  const posted = await parseForm(request, form);
  expect(posted.valid ? [200] : [400, 413, 415]).toContain(posted.status);
  expect(posted.issues.length > 0).toBe(!posted.valid);
  expect(JSON.stringify(structuredClone(posted.reply()))).not.toContain('hunter2');
  expect(prototypes()).toEqual(cleanPrototypes);
  if (!posted.valid) return;
  const { a, b, n, day, tags, scan, password, rows, ...unnamed } = posted.values;
  for (const value of [a, day, password, ...tags]) expect(value).toBeTypeOf('string');
  expect([typeof b, Number.isFinite(n ?? 0), scan, unnamed]).toEqual(['boolean', true, null, {}]);
  rows.forEach((row) => expect(row).toEqual({ a: expect.any(String) }));
}

test('any names give a refusal, or values of the declared shape', () =>
  fc.assert(
    fc.asyncProperty(entries, (pairs) =>
      expectSoundAnswer(postOf(new URLSearchParams([...pairs, ['password', 'hunter2']])))
    ),
    RUNS
  ));

test('so does any JSON', () =>
  fc.assert(
    fc.asyncProperty(fc.dictionary(key, json, { maxKeys: 3 }), (body) =>
      expectSoundAnswer(postOf(JSON.stringify({ ...body, password: 'hunter2' }), JSON_TYPE))
    ),
    RUNS
  ));

test('so does a body that was damaged on its way', () => {
  const sample = fc.constantFrom(
    [URLENCODED, 'a=Zo%C3%AB&rows%5B0%5D.a=&tags[]=1'],
    [JSON_TYPE, '{"a":"\\u00eb\\"","rows":[{"a":""}],"n":1e3}'],
    [MULTIPART, part('a', 'x') + part('rows[0][a]', '') + '--XyZ--\r\n']
  );
  const damage = fc.array(fc.tuple(fc.nat(150), fc.nat(9), fc.uint8Array({ maxLength: 3 })), {
    maxLength: 3
  });
  return fc.assert(
    fc.asyncProperty(
      sample,
      damage,
      fc.integer({ min: 1, max: 60 }),
      ([type, body], cuts, size) => {
        const bytes = [...bytesOf(body)];
        for (const [at, length, noise] of cuts) bytes.splice(at % body.length, length, ...noise);
        return expectSoundAnswer(postOf(inPieces(Uint8Array.from(bytes), size), type));
      }
    ),
    RUNS
  );
});

test("form encoding and multipart decode to what the platform's own parser gives", () =>
  fc.assert(
    fc.asyncProperty(entries, async (pairs) => {
      const params = new URLSearchParams([['first', ''], ...pairs]);
      const [expected, ...decoded] = await Promise.all(
        [params, postOf(params), postOf(formDataOf(params))].map(async (source) => {
          const { status, values } = await parseForm(source, anything);
          return JSON.stringify({ status, values });
        })
      );
      expect(decoded).toEqual([expected, expected]);
    }),
    { ...RUNS, numRuns: 300 }
  ));
