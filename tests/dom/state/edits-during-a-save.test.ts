import { flushSync } from 'svelte';
import { expect, test } from 'vitest';
import { control, render, settle, slow, type } from '../../support/dom.js';
import Editor from './Editor.svelte';

async function save(edit, meanwhile, saved, arrives) {
  const onSubmit = slow();
  const form = await render(Editor, { onSubmit }, { item: { title: 'old', done: false } });
  edit();
  const sending = form.submit();
  meanwhile();
  const answer = () => (onSubmit.calls[0].resolve(), sending);
  if (arrives === 'after') await answer();
  form.page.data.item = { title: 'old', done: false, ...saved };
  flushSync();
  await answer();
  await settle();
  return form;
}

test.each(['before', 'after'])(
  'an edit back to the old value stays, when the saved record arrives %s the answer',
  async (arrives) => {
    const edit = (title) => () => (type('title', title), control('done').click());
    const form = await save(edit('new'), edit('old'), { title: 'new', done: true }, arrives);
    expect([control('title').value, control('done').checked]).toEqual(['old', false]);
    expect(form.dirty.current).toEqual({ title: true, done: true });
  }
);

test('a field that nobody touched during the save follows the saved record', async () => {
  const saved = { title: 'new', address: { zip: '1000' } };
  const form = await save(
    () => type('title', 'new'),
    () => {},
    saved,
    'before'
  );
  expect([control('address.zip').value, form.dirty.current]).toEqual(['1000', {}]);
});
