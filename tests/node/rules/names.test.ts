import fc from 'fast-check';
import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';

const RUNS = { seed: 5, numRuns: 1000 };
const word = fc.constantFrom(
  'a',
  'first name',
  'é"',
  'constructor',
  'length',
  'x-1',
  '10000',
  '07'
);
const key = fc.oneof(word, fc.nat(3).map(String));

test('dots and brackets, in any mix, name the same field', async () => {
  const steps = fc.array(fc.tuple(key, fc.boolean(), fc.boolean()), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(word, steps, async (first, rest) => {
      const spell = (choice) =>
        first + rest.map((step) => (step[choice] ? `[${step[0]}]` : `.${step[0]}`)).join('');
      const path = [first, ...rest.map(([step]) => step)];
      const check = (rule) =>
        parseForm(new URLSearchParams([[spell(1), 'x']]), { rules: { [spell(2)]: rule } });

      expect(Object.keys((await check('digits')).errors)).toEqual([path.join('.')]);
      let value = (await check('required')).values;
      for (const step of path) {
        expect(Array.isArray(value)).toBe(/^\d$/.test(step));
        value = value[step];
      }
      expect(value).toBe('x');
    }),
    RUNS
  );
});

test('any name keeps its value, unless it holds __proto__, and none reaches a prototype', async () => {
  const piece = fc.constantFrom(...'.[]a0 ', '__proto__', 'constructor', 'prototype');
  const before = [Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype));
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { minLength: 1 }), async (pieces) => {
      const name = pieces.join('');
      let seen;
      const validate = (values) => void (seen = JSON.stringify(values));
      await parseForm(new URLSearchParams([[name, 'kept']]), { validate });
      if (!name.includes('__proto__')) expect(seen).toContain('"kept"');
      expect(seen).not.toContain('"__proto__"');
    }),
    RUNS
  );
  expect([Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype))).toEqual(before);
});
