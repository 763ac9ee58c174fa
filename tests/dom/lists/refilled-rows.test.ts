import { describe, expect, test } from 'vitest';
import { settle } from '../../support/dom.js';
import { renderOrder, shown } from '../../support/lists.js';

describe('an unkeyed list that Svelte refills with no event', () => {
  const way = 'an unkeyed list bound to $state';
  const initial = { rows: ['ink', 'pen', 'pad'].map((item, id) => ({ id, item, qty: 1 })) };

  test('is read again when a row goes', async () => {
    const { list, column } = await renderOrder(way, { initial });
    list.remove(0);
    await settle();
    expect([column('id'), column('item')]).toEqual([
      ['1', '2'],
      ['pen', 'pad']
    ]);
  });

  test('is read again when a row is inserted', async () => {
    const { list, column } = await renderOrder(way, { initial });
    list.insert(0, { id: 7, item: 'cap', qty: 1 });
    await settle();
    expect(shown('Item')).toEqual(['cap', 'ink', 'pen', 'pad']);
    expect(column('item')).toEqual(['cap', 'ink', 'pen', 'pad']);
  });

  test('submits what is on the screen after a move', async () => {
    const { form, list, onSubmit } = await renderOrder(way, { initial });
    list.move(0, 2);
    await settle();
    await form.submit();
    expect(onSubmit.mock.calls[0][0].rows.map(({ id, item }) => id + item)).toEqual([
      '1pen',
      '2pad',
      '0ink'
    ]);
  });
});
