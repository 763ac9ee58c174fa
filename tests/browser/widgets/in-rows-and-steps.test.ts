import { expect, test, vi } from 'vitest';
import { render, settle, type } from '../../support/dom.js';
import { all } from '../../support/lists.js';
import Shipping from './Shipping.svelte';

const parcel = (speed, fragile, card) => ({ speed, fragile, card });
const isOn = (label, index) => all(label)[index].getAttribute('aria-checked') === 'true';
const onScreen = () =>
  all('Card').map(({ innerHTML }, index) =>
    parcel(
      ['Slow', 'Fast'].find((label) => isOn(label, index))?.toLowerCase() ?? '',
      isOn('Fragile', index),
      innerHTML
    )
  );

const A = parcel('fast', true, '<b>a</b>');
const B = parcel('', false, 'b');
const C = parcel('slow', false, 'c');

/** Three parcels, of which a person has filled in the first. */
async function renderShipping(props = {}) {
  const initial = { parcels: [parcel('', false, ''), B, C] };
  const form = await render(Shipping, { initial }, props);
  all('Fast')[0].click();
  all('Fragile')[0].click();
  type(all('Card')[0], A.card);
  await settle();
  return { form, list: form.page.list };
}

test('widgets and rich text move with their row', async () => {
  const { form, list } = await renderShipping();
  form.setErrors({ 'parcels.1.speed': 'Choose' });
  list.move(0, 2);
  await settle();
  expect(onScreen()).toEqual([B, C, A]);
  list.remove(1);
  await settle();
  expect([onScreen(), { ...form.errors.current }]).toEqual([
    [B, A],
    { 'parcels.0.speed': 'Choose' }
  ]);
  expect((await form.send()).parcels).toEqual([B, A]);
});

test.each([0, 50])('they outlive a step that takes %i ms to leave', async (leave) => {
  const { form } = await renderShipping({ leave });
  await form.steps.next();
  await vi.waitFor(() => expect(all('Card')).toEqual([]), 10_000);
  await settle();
  expect((await form.send()).parcels).toEqual([A, B, C]);
  await form.steps.back();
  await settle();
  expect(onScreen()).toEqual([A, B, C]);
});

test("an earlier step's rows can be changed from a later one", async () => {
  const { form, list } = await renderShipping();
  await form.steps.next();
  list.remove(1);
  list.move(0, 1);
  await settle();
  expect((await form.send()).parcels).toEqual([C, A]);
  await form.steps.back();
  await settle();
  expect(onScreen()).toEqual([C, A]);
});

test('a step can be returned to while it is still leaving', async () => {
  const { form } = await renderShipping({ leave: 60_000 });
  await form.steps.next();
  await form.steps.back();
  await settle();
  expect([onScreen(), (await form.send()).parcels]).toEqual([
    [A, B, C],
    [A, B, C]
  ]);
});
