import { expect, test } from 'vitest';
import { render, settle, takeLog } from '../../support/dom.js';
import Restless from './Restless.svelte';

test('an exchange with a widget that never settles is stopped, and the value is kept', async () => {
  const form = await render(Restless, { initial: { c: '' } });
  form.setValues({ c: 'red' });
  await settle();
  expect(takeLog()).toContain('"c" and its widget keep changing each other');
  expect(form.values.current.c).toBe('red');
});
