import { screen } from '@testing-library/svelte';
import Order from '../dom/lists/Order.svelte';
import { render } from './dom.js';

/** The ways to draw a list in which a row's elements stay with it. */
export const KEYED = ['createList', 'a list keyed over $state', 'a list keyed over $values'];
/** The ways in which a row's messages and flags can follow it. */
export const FOLLOWING = [...KEYED, 'createList, unkeyed'];

/** A whole row of the order form. */
export const row = (id, item = '', more = {}) => ({
  id,
  item,
  qty: null,
  size: '',
  gift: false,
  photo: null,
  ...more
});

/** The controls with that label, in page order. */
export const all = (label) => screen.queryAllByLabelText<HTMLInputElement>(label);

/** What the controls with that label show. */
export const shown = (label) => all(label).map(({ value }) => value);

/** Draws an order of three rows. */
export async function renderOrder(way, options = {}) {
  const initial = { rows: [row(1, 'ink'), row(2, 'pen'), row(3, 'pad')] };
  const rules = { 'rows.*.item': 'required' };
  const form = await render(Order, { initial, rules, ...options }, { way });
  const column = (key) => form.values.current.rows.map((one) => one[key]);
  return { form, list: form.page.list, column, onSubmit: form.onSubmit };
}
