import { expect, test } from 'vitest';
import { choose, control, query, remove, settle, type } from '../../support/dom.js';
import { leave, open, show } from './drafts.js';
import Rows from './Rows.svelte';

test.each([undefined, { gone: 'given' }])(
  'an edit whose control is no longer there is not submitted (initial: %o)',
  async (initial) => {
    const before = open('<input name="a" /><input name="gone" />', { initial });
    type('a', 'x');
    type('gone', 'stale');
    before.setValues({ extra: 'stale' });
    leave(before);

    const after = open('<input name="a" />', { initial });
    expect(await after.send()).toEqual({ a: 'x', ...initial });
    expect(query(after.onSubmit.mock.lastCall[1].formData)).not.toContain('stale');
  }
);

test('a hidden field that a reset has refilled does not make stale edits count', async () => {
  const initial = { hidden: '', gone: '' };
  const before = open('<input name="hidden" /><input name="gone" />', { initial });
  await remove('hidden');
  before.reset();
  type('gone', 'stale');
  leave(before);
  expect(await open('', { initial }).send()).toEqual(initial);
});

test('an edit of another shape, or an option that has gone, is not submitted', async () => {
  const before = open(`<input name="a" /><input name="b" type="checkbox" value="x" />
    <select name="c"><option></option><option>gone</option></select>`);
  type('a', 'text');
  control('b').click();
  choose('c', 'gone');
  leave(before);

  const after = open(`<input name="a" type="checkbox" /><input name="b" />
    <select name="c"><option></option><option>new</option></select>`);
  expect(await after.send()).toEqual({ a: false, b: '', c: '' });
});

async function saveTwoRows(options) {
  const before = await show(Rows, options);
  before.page.list.append({ item: 'Tea', qty: '1' });
  before.page.list.append({ item: 'Jam', qty: '2' });
  await settle();
  leave(before);
}

test('a column that has gone is not submitted', async () => {
  await saveTwoRows();
  const after = await show(Rows, {}, { columns: ['item'] });
  expect((await after.send()).rows).toEqual([{ item: 'Tea' }, { item: 'Jam' }]);
});

test('a new column starts blank, so that the page can read it', async () => {
  await saveTwoRows();
  const after = await show(Rows, { initial: { rows: [{ item: '', qty: '', tags: ['a'] }] } });
  expect(after.values.current.rows.map((row) => row.tags)).toEqual([[], []]);
});

test('rows that the page does not show are not submitted', async () => {
  await saveTwoRows();
  const after = await show(Rows, {}, { limit: 1 });
  expect((await after.send()).rows).toEqual([{ item: 'Tea', qty: '1' }]);
});

test.each([undefined, { rows: [{ item: 'Given' }] }])(
  'a list that has gone is not submitted, even after a slow check (initial: %o)',
  async (initial) => {
    await saveTwoRows();
    const validate = async (_, { submitting }) => void (submitting && (await settle()));
    const after = open('<input name="title" />', { initial, validate });
    await settle();
    expect(await after.send()).toEqual({ title: '', ...initial });
  }
);

test('rows of another shape are left out', async () => {
  await saveTwoRows();
  const initial = { rows: ['plain'] };
  expect(open('<input name="rows.0" />', { initial }).values.current).toEqual(initial);
});
