import { describe, expect, test, vi } from 'vitest';
import { find, render, settle } from '../../support/dom.js';
import { all, shown } from '../../support/lists.js';
import Fading from './Fading.svelte';
import Guests from './Guests.svelte';

const names = (form) => form.values.current.guests.map(({ name }) => name);
const posted = () =>
  [...new FormData(find('form'))].flatMap(([name, value]) => (name.endsWith('.name') ? value : []));

describe('a row that leaves with a transition', () => {
  test.each([
    [0, ['b', 'c']],
    [2, ['a', 'b']]
  ])('is out of the values, the post and the focus at once (row %i)', async (index, rest) => {
    const form = await render(Guests, {}, { leave: 60_000 });
    all('Remove')[index].focus();
    form.page.list.remove(index);
    await settle();
    form.sync();
    expect([names(form), posted()]).toEqual([rest, rest]);
    expect(document.activeElement.closest('fieldset:not([inert])')).not.toBeNull();
  });

  test('takes nothing of the other rows with it when it has gone', async () => {
    const form = await render(Guests, {}, { leave: 100 });
    const { list } = form.page;
    list.remove(0);
    await settle();
    list.remove(1);
    list.append({ name: 'd' });
    await vi.waitFor(() => expect(shown('Name')).toEqual(['b', 'd']), 10_000);
    await settle();
    expect(names(form)).toEqual(['b', 'd']);
  });

  test.each([false, true])(
    'makes way, and can come back (over $values: %s)',
    async (overValues) => {
      const form = await render(Fading, {}, { overValues });
      for (const ids of [
        [1, 2],
        [0, 1, 2]
      ]) {
        form.page.show(...ids);
        await settle();
        form.sync();
        const expected = ids.map((id) => 'abc'[id]);
        expect([names(form), posted()]).toEqual([expected, expected]);
      }
    }
  );

  test('does not come back when it was the last of `$values`', async () => {
    const form = await render(Fading, {}, { overValues: true });
    form.page.show(0, 1);
    await settle();
    expect([names(form), posted()]).toEqual([
      ['a', 'b'],
      ['a', 'b']
    ]);
  });
});

test('rows that the page makes inert for its own reasons still count', async () => {
  const form = await render(Guests);
  find('form > div').inert = true;
  await settle();
  form.page.list.remove(0);
  await settle();
  expect([names(form), posted()]).toEqual([
    ['b', 'c'],
    ['b', 'c']
  ]);
});
