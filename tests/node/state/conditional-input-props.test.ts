import { createForm, inputProps } from 'formwell';
import { expect, test } from 'vitest';

test('a field in a section that may be switched off gets no constraints', () => {
  const form = createForm({
    rules: { gift: 'boolean', to: 'only-if:gift', 'to.name': 'required' }
  });
  expect(inputProps(form, 'to.name')).toEqual({ name: 'to.name' });
});

test('a yes-or-no question is no checkbox, and a server ticks the radio of its answer', () => {
  const form = createForm({ rules: { smokes: 'yes-no' }, initial: { smokes: false } });
  expect(inputProps(form, 'smokes').type).toBeUndefined();
  const ticks = ['yes', 'no'].map(
    (value) => inputProps(form, 'smokes', { type: 'radio', value }).checked
  );
  expect(ticks).toEqual([false, true]);
});
