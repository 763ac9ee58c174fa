import { expect, test } from 'vitest';
import { render, settle, takeLog } from '../../support/dom.js';
import Restless from './Restless.svelte';
import Rewriting from './Rewriting.svelte';

test('an exchange with a widget that never settles is stopped, and the value is kept', async () => {
  const form = await render(Restless, { initial: { c: '' } });
  form.setValues({ c: 'red' });
  await settle();
  expect(takeLog()).toContain('"c" and its widget keep changing each other');
  expect(form.values.current.c).toBe('red');
});

test('a widget that writes the same value again comes to rest', async () => {
  let runs = 0;
  const ran = () => expect(++runs).toBeLessThan(20);
  const form = await render(Rewriting, { initial: { a: 'x', b: 'x' } }, { ran });
  form.setValues({ a: 'y', b: 'y' });
  await settle();
  expect(await form.send()).toEqual({ a: 'y', b: 'y' });
});
