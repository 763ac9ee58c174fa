import { createSteps } from 'formwell';
import { expect, test } from 'vitest';
import { mount, type } from '../../support/dom.js';

test('a step that names a column checks it alone, and a submit returns to it', async () => {
  const form = mount('<input name="rows.0.qty" required><input name="rows.0.price" required>');
  const steps = createSteps(form, [[], ['rows.*.qty'], ['rows.*.price']]);
  expect(await steps.go(2)).toBe(false);
  expect([steps.step.current, Object.keys(form.errors.current)]).toEqual([1, ['rows.0.qty']]);

  type('rows.0.qty', '1');
  expect(await steps.next()).toBe(true);
  type('rows.0.price', '5');
  form.setValues({ 'rows.0.qty': '' });
  expect(await form.submit()).toBe(false);
  expect(steps.step.current).toBe(1);
});
