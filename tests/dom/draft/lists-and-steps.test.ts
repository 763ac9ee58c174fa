import { flushSync, mount, unmount } from 'svelte';
import { expect, test } from 'vitest';
import { attach, control, file, pick, place, settle, type } from '../../support/dom.js';
import Photo from '../steps/Wizard.svelte';
import { drafted, leave, show, stored } from './drafts.js';
import Rows from './Rows.svelte';
import Wizard from './Wizard.svelte';

const row = (id, item, more = {}) => ({ id, item, qty: '1', ...more });

test('rows that were added, moved and removed come back with their other values', async () => {
  const initial = { rows: [row(1, 'Tea'), row(2, 'Jam'), row(3, 'Oil')] };
  const before = await show(Rows, { initial });
  before.page.list.remove(0);
  before.page.list.append({ item: '', qty: '' });
  before.page.list.move(0, 1);
  await settle();
  type('rows.2.item', 'Rye');
  leave(before);

  const after = await show(Rows, { initial });
  const rows = [row(3, 'Oil'), row(2, 'Jam'), { item: 'Rye', qty: '' }];
  expect(control('rows.2.item').value).toBe('Rye');
  expect((await after.send()).rows).toEqual(rows);
});

test('a new row gets no id from the row that it replaced, however often it is restored', async () => {
  const initial = { rows: [row(1, 'Tea'), row(2, 'Jam')] };
  let form = await show(Rows, { initial });
  form.page.list.append({ item: 'Rye', qty: '1' });
  form.page.list.remove(0);
  for (const qty of ['2', '3']) {
    await settle();
    type('rows.1.qty', qty);
    leave(form);
    form = await show(Rows, { initial });
  }
  expect(form.dirty.current.rows).toBe(true);
  expect((await form.send()).rows).toEqual([row(2, 'Jam'), { item: 'Rye', qty: '3' }]);
});

test('a list that was emptied stays empty', async () => {
  const initial = { rows: [row(1, 'Tea')] };
  const before = await show(Rows, { initial });
  before.page.list.remove(0);
  await settle();
  leave(before);
  expect((await show(Rows, { initial })).values.current.rows).toEqual([]);
});

test('an edit follows its row by id when the saved record has changed', async () => {
  const before = await show(Rows, { initial: { rows: [row(1, 'Tea'), row(2, 'Jam')] } });
  type('rows.0.qty', '5');
  type('rows.1.qty', '9');
  leave(before);
  const after = await show(Rows, { initial: { rows: [row(2, 'Jam'), row(3, 'Oil')] } });
  expect((await after.send()).rows).toEqual([row(2, 'Jam', { qty: '9' }), row(3, 'Oil')]);
});

test("a moved row keeps the secret that the page's own data gave it", async () => {
  const rows = [row(1, 'Tea', { token: 't1' }), row(2, 'Jam', { token: 't2' })];
  const before = await show(Rows, { initial: { rows } });
  before.page.list.move(0, 1);
  await settle();
  expect(stored()).not.toMatch(/t1|t2/);
  leave(before);
  expect((await show(Rows, { initial: { rows } })).values.current.rows).toEqual(rows.toReversed());
});

test('what was typed in a row before hydration stays with that row', async () => {
  const initial = { rows: [row(1, 'Tea'), row(2, 'Jam')] };
  const before = await show(Rows, { initial });
  before.page.list.move(0, 1);
  await settle();
  leave(before);

  const element = place(`<form><input name="rows.0.item" /><input name="rows.0.qty" />
    <input name="rows.1.item" /><input name="rows.1.qty" /></form>`);
  control('rows.0.qty').value = '7';
  expect(attach(element, drafted({ initial })).values.current.rows).toEqual([
    row(2, 'Jam'),
    row(1, 'Tea', { qty: '7' })
  ]);
});

async function fillWizard(props) {
  const form = await show(Wizard, {}, props);
  type('name', 'Sample');
  if (props) type('pin', '1234');
  await form.steps.next();
  control('business').click();
  form.page.guests.append({ name: 'Guest' });
  await settle();
  type('company', 'Example Ltd');
  await form.steps.next();
  type('note', 'Late');
  return form;
}

const FILLED = {
  name: 'Sample',
  business: true,
  company: 'Example Ltd',
  guests: [{ name: 'Guest' }],
  note: 'Late'
};

test('it returns to the step, with the rows and revealed controls of those before', async () => {
  leave(await fillWizard());
  const after = await show(Wizard);
  expect(after.steps.step.current).toBe(2);
  expect(await after.send()).toEqual(FILLED);
});

test('the edits of later steps outlast two reloads on an earlier one', async () => {
  const before = await fillWizard();
  await before.steps.go(0);
  leave(before);
  leave(await show(Wizard));
  const after = await show(Wizard);
  expect(after.steps.step.current).toBe(0);
  await after.steps.go(2);
  expect(await after.send()).toEqual(FILLED);
});

test('it stops at a step that needs its secret again', async () => {
  const props = { withPassword: true };
  leave(await fillWizard(props));
  const after = await show(Wizard, {}, props);
  expect(after.steps.step.current).toBe(0);
  type('pin', '5678');
  await after.steps.next();
  await settle();
  await after.steps.next();
  expect(await after.send()).toEqual({ ...FILLED, pin: '5678' });
});

test('it returns to a step whose optional file was not saved, and keeps the later edits', async () => {
  const before = await show(Photo, { initial: { name: 'Sample' } });
  pick('photo', file('me.png'));
  await before.steps.next();
  type('address.city', 'Oslo');
  leave(before);

  const after = await show(Photo, { initial: { name: 'Sample' } });
  expect(after.steps.step.current).toBe(0);
  await after.steps.next();
  await settle();
  expect(control('address.city').value).toBe('Oslo');
});

test('leaving again while it is on its way to the step loses nothing', async () => {
  leave(await fillWizard());
  const page = mount(Wizard, { target: place('<div></div>'), props: { options: drafted() } });
  flushSync();
  await unmount(page);
  const after = await show(Wizard);
  expect([after.steps.step.current, after.values.current]).toEqual([2, FILLED]);
});
