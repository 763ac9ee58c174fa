import { expect, test } from 'vitest';
import { choose, control, render, settle, type } from '../../support/dom.js';
import Keyed from './Keyed.svelte';

const rowsOf = (...pairs) => pairs.map(([id, t]) => ({ id, t }));
const texts = () => [...document.querySelectorAll('[name$=".t"]')].map(({ value }) => value);
const draw = () => render(Keyed, { initial: { rows: rowsOf([1, 'A'], ['new', 'B']) } });

test.each([
  ['reset', (form, rows) => form.reset({ rows })],
  ['setValues', (form, rows) => form.setValues({ rows })],
  ['the store', (form, rows) => form.values.update((values) => ({ ...values, rows }))]
])('rows that %s gives other keys keep their values', async (_, write) => {
  const form = await draw();
  for (const rows of [
    rowsOf([1, 'A'], [77, 'B']),
    rowsOf([2, 'A'], [78, 'B']),
    rowsOf([79, 'B'], [2, 'A'], [3, 'C']),
    rowsOf([4, 'D'])
  ]) {
    write(form, rows);
    await settle();
    expect([texts(), (await form.send()).rows]).toEqual([rows.map(({ t }) => t), rows]);
  }
});

test('a row that is given its id keeps what was typed in it', async () => {
  const form = await draw();
  type('rows.1.t', 'typed');
  form.field('rows.1.id').value = 77;
  await settle();
  expect(texts()).toEqual(['A', 'typed']);
  expect(form.values.current.rows).toEqual(rowsOf([1, 'A'], [77, 'typed']));
});

test('controls in a key block keep their edits when it is drawn anew', async () => {
  const form = await draw();
  type('title', 'typed');
  control('done').click();
  choose('size', 'M');
  form.page.view.version++;
  await settle();
  expect([control('title').value, control('done').checked, control('size').value]).toEqual([
    'typed',
    true,
    'M'
  ]);
  expect(form.dirty.current).toEqual({ title: true, done: true, size: true });
});
