import { expect, test } from 'vitest';
import { control, mount } from '../../support/dom.js';

test('an error that a write to the store leaves out is hidden, until the next submit', async () => {
  const form = mount('<input name="a" required><input name="b">');
  await form.validate();
  form.setErrors({ b: 'Refused' });

  form.errors.set({ b: 'Refused' });
  expect(form.errors.current).toEqual({ b: 'Refused' });
  expect(control('a').hasAttribute('aria-invalid')).toBe(false);
  form.errors.set({});
  expect(form.errors.current).toEqual({});

  expect(await form.submit()).toBe(false);
  expect(form.errors.current).toEqual({ a: 'A is required' });
});
