import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DIFFERENCES } from './differences.js';
import { field, formOf } from './forms.js';
import { markupOf, use } from './use-form.js';

const ordinary = field.filter((one) => !DIFFERENCES.some(({ covers }) => covers(one)));

test.each(['attached', 'handled'])(
  'a form with no rules that is %s posts and refuses what the browser does',
  { timeout: 120_000 },
  async (way) => {
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(formOf(ordinary), async (plan) => {
        const native = await use(plan, 'alone');
        outcomes.add(/^(refused|closed)/.exec(native)?.[0] ?? 'posted');
        expect(await use(plan, way), markupOf(plan)).toBe(native);
      }),
      { seed: way.length, numRuns: 300 }
    );
    expect([...outcomes].sort()).toEqual(['closed', 'posted', 'refused']);
  }
);

test.each(DIFFERENCES)('on purpose, $rule', async ({ example, refusedBy, covers }) => {
  const plan = { fields: [example] };
  const refusals = [await use(plan, 'alone'), await use(plan, 'attached')].map(
    (outcome) => outcome === 'refused'
  );
  expect(refusals).toEqual([refusedBy === 'the browser', refusedBy === 'Formwell']);
  expect(covers({ attributes: {}, ...example })).toBe(true);
});

test("on purpose, the form's own novalidate does not switch the checks off", async () => {
  const fields = [{ type: 'text', attributes: { required: '' } }];
  const plan = { attributes: { novalidate: '' }, fields };
  expect([await use(plan, 'alone'), await use(plan, 'attached')]).toEqual(['p=', 'refused']);
});
