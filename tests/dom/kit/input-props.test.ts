import fc from 'fast-check';
import { createForm, defineForm, inputProps } from 'formwell';
import { expect, test, vi } from 'vitest';
import { control, render, settle, type } from '../../support/dom.js';
import Spread from './Spread.svelte';

const initial = { age: 30, size: 'm', news: true, tags: ['a', 'b'], bio: 'Hello' };
const rules = { age: 'number|between:18,99', news: 'boolean', tags: 'list' };

test('spread controls show the values, and follow code', async () => {
  const form = await render(Spread, { rules, initial });
  expect(await form.send()).toEqual(initial);

  const next = { age: 40.5, size: 's', news: false, tags: ['b'], bio: '' };
  form.setValues(next);
  await settle();
  expect(control('age').value).toBe('40.5');
  expect(await form.send()).toEqual(next);
});

test('a select of several starts with nothing chosen', async () => {
  const form = await render(Spread, { rules });
  expect(form.values.current.tags).toEqual([]);
});

test('a control is never written while it is typed in, and keeps the words of its rule', async () => {
  const form = await render(Spread, { rules, initial, show: 'input' });
  const age = control('age');
  const write = vi.spyOn(HTMLInputElement.prototype, 'value', 'set');
  type(age, '7.0');
  await settle();
  expect(write.mock.calls).toEqual([['7.0']]);
  expect(form.errors.current.age).toBe('Age must be between 18 and 99');
  expect(age.getAttribute('aria-invalid')).toBe('true');
});

test('the implied constraints never refuse a number that the rules accept', () => {
  const quarters = fc.integer({ min: -12, max: 12 }).map((count) => count / 4);
  const limits = fc.record(
    { min: quarters, max: quarters, step: fc.constantFrom(0.25, 0.5, 1.5, 2) },
    { requiredKeys: [] }
  );
  const property = fc.property(
    fc.constantFrom('number', 'integer'),
    limits,
    quarters,
    (kind, given, number) => {
      const x = [kind, ...Object.entries(given).map((pair) => pair.join(':'))].join('|');
      const definition = defineForm({ rules: { x } });
      fc.pre(!definition['~standard'].validate({ x: `${number}` }).issues);

      const input = document.createElement('input');
      const props = inputProps(createForm(definition), 'x', { type: 'number' });
      // A value that the server refused comes back as this attribute, where steps may start from.
      for (const [name, value] of Object.entries({ ...props, value: 0.1 }))
        if (value !== undefined) input.setAttribute(name, value);
      input.value = `${number}`;
      expect(input.validity.valid).toBe(true);
    }
  );
  fc.assert(property, { seed: 7, numRuns: 150 });
});
