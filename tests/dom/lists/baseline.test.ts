import { SvelteMap } from 'svelte/reactivity';
import { describe, expect, test } from 'vitest';
import { settle } from '../../support/dom.js';
import { all, renderOrder, row, shown } from '../../support/lists.js';
import { user } from '../../support/user.js';

const ROWS = [row(1, 'ink'), row(2, 'pen'), row(3, 'pad')];

async function renderRefreshing(way) {
  const data = new SvelteMap([['rows', ROWS]]);
  const order = await renderOrder(way, { initial: () => ({ rows: data.get('rows') }) });
  async function refresh(rows) {
    data.set('rows', rows);
    await settle();
  }
  return { ...order, refresh };
}

describe.each([
  'createList',
  'createList, unkeyed',
  'a list keyed over $values',
  'an unkeyed list over $values'
])('with %s', (way) => {
  test.each([
    ['removed', (list) => list.remove(0)],
    ['added', (list) => list.insert(1, row(4, 'cap'))],
    ['moved', (list) => list.move(0, 2)],
    ['all removed', (list) => [0, 0, 0].forEach(list.remove)]
  ])('a reset restores rows that were %s', async (_, change) => {
    const { form, list } = await renderOrder(way);
    await user.clear(all('Item')[1]);
    await user.click(all('Large')[2]);
    change(list);
    await settle();
    form.reset();
    await settle();
    form.sync();

    expect(form.values.current).toEqual({ rows: ROWS });
    expect(shown('Item')).toEqual(['ink', 'pen', 'pad']);
    expect({ ...form.errors.current, ...form.touched.current, ...form.dirty.current }).toEqual({});
  });

  test('a native reset in the same tick as a change restores the rows', async () => {
    const { form, list } = await renderOrder(way);
    list.remove(0);
    document.querySelector('form').reset();
    await settle();
    expect(form.values.current).toEqual({ rows: ROWS });
    expect(shown('Item')).toEqual(['ink', 'pen', 'pad']);
  });

  test('`reset(values)` makes the saved rows the baseline', async () => {
    const { form, list } = await renderOrder(way);
    list.move(0, 2);
    await settle();
    form.reset(form.values.current);
    await settle();
    expect(shown('Item')).toEqual(['pen', 'pad', 'ink']);
    expect(form.modified.current).toBe(false);
  });

  test('`setValues` replaces the rows', async () => {
    const { form } = await renderOrder(way);
    form.setValues({ rows: [row(3, 'pad'), row(5, 'cap')] });
    await settle();
    form.sync();
    expect(shown('Item')).toEqual(['pad', 'cap']);
    expect(form.values.current).toEqual({ rows: [row(3, 'pad'), row(5, 'cap')] });
  });

  test.each([
    ['more', [row(9, 'cap'), ...ROWS]],
    ['fewer', [ROWS[2]]],
    ['reordered', ROWS.toReversed()]
  ])('rows that nobody edited follow a new `initial` with %s rows', async (_, rows) => {
    const { form, refresh } = await renderRefreshing(way);
    await refresh(rows);
    expect(form.values.current).toEqual({ rows });
    expect(shown('Item')).toEqual(rows.map(({ item }) => item));
    expect({ ...form.dirty.current }).toEqual({});
  });

  test('an edit stays while the other cells follow the same rows', async () => {
    const { form, refresh } = await renderRefreshing(way);
    await user.type(all('Item')[1], 's');
    await refresh([row(1, 'INK'), row(2, 'PEN', { qty: 2 }), row(3, 'pad')]);
    expect(shown('Item')).toEqual(['INK', 'pens', 'pad']);
    expect(shown('Quantity')).toEqual(['', '2', '']);
    expect({ ...form.dirty.current }).toEqual({ 'rows.1.item': true });
  });

  test('an edit never lands in another record when the new `initial` has other rows', async () => {
    const { form, column, refresh } = await renderRefreshing(way);
    await user.type(all('Item')[1], 's');
    await refresh(ROWS.slice(1));
    expect([column('id'), shown('Item')]).toEqual([
      [1, 2, 3],
      ['ink', 'pens', 'pad']
    ]);
    form.reset();
    await settle();
    expect(shown('Item')).toEqual(['pen', 'pad']);
  });

  test('a removed row does not come back with a refresh', async () => {
    const { list, refresh } = await renderRefreshing(way);
    list.remove(1);
    await settle();
    await refresh([row(1, 'ink', { qty: 1 }), ...ROWS.slice(1)]);
    expect(shown('Item')).toEqual(['ink', 'pad']);
  });
});
