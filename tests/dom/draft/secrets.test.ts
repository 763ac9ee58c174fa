import { SvelteSet } from 'svelte/reactivity';
import { expect, test } from 'vitest';
import { add, control, file, pick, remove, settle, type } from '../../support/dom.js';
import { leave, open, show, stored } from './drafts.js';
import Rows from './Rows.svelte';

test('secrets of every kind, and files, are not stored', () => {
  const form = open(
    `<input name="plain" /><input name="a" type="password" /><input name="b" data-rules="secret" />
    <input name="c" autocomplete="cc-number" /><input name="d" data-rules="match:a" />
    <input name="apiToken" /><input name="one" type="file" /><input name="many" type="file" multiple />`,
    { initial: { account: null } }
  );
  type('plain', 'visible');
  for (const name of ['a', 'b', 'c', 'd', 'apiToken']) type(name, 'hush');
  pick('one', file('hush.txt'));
  pick('many', file('hush.txt'));
  form.field('account').value = {
    user: 'me',
    password: 'hush',
    'token.1': 'hush',
    photo: file('hush.txt')
  };
  expect(JSON.parse(stored()).edits.map(({ name, value }) => [name, value])).toEqual([
    ['account', { user: 'me' }],
    ['plain', 'visible']
  ]);
});

test('a password stays a secret while it is shown, or swapped for a text input', async () => {
  const { element } = open('<input name="pin" type="password" />');
  control('pin').type = 'text';
  type('pin', 'hush');
  expect(stored()).toBeNull();
  await remove('pin');
  await add(element, '<input name="pin" />');
  type('pin', 'hush');
  expect(stored()).toBeNull();
});

test('a secret whose control has gone is not stored, although its value stays', async () => {
  const form = open('<input name="pin" type="password" />');
  await remove('pin');
  form.setValues({ pin: 'hush' });
  expect(stored()).toBeNull();
});

test('a field that becomes a secret leaves the draft, with those that match it', async () => {
  open('<input name="pin" /><input name="again" data-rules="match:pin" />');
  type('pin', 'hush');
  type('again', 'hush');
  expect(stored()).toContain('hush');
  control('pin').type = 'password';
  await settle();
  expect(stored()).toBeNull();
});

test('a stored field that is now a secret is neither restored nor kept', () => {
  const before = open('<input name="pin" />');
  type('pin', 'hush');
  leave(before);
  open('<input name="pin" type="password" />');
  expect([control('pin').value, stored()]).toEqual(['', null]);
});

test('a shown secret is not stored when its row moves', async () => {
  const hidden = new SvelteSet([1]);
  const masked = (column, { key }) => column === 'qty' && hidden.has(key);
  const initial = { rows: [{ item: 'First' }, { item: 'Second' }] };
  const form = await show(Rows, { initial }, { masked });
  expect(control('rows.0.qty').type).toBe('password');
  type('rows.0.qty', 'hush');
  hidden.clear();
  form.page.list.move(0, 1);
  await settle();
  expect(control('rows.1.qty').value).toBe('hush');
  expect(JSON.parse(stored()).edits[0].value).toEqual([{ item: 'Second' }, { item: 'First' }]);
});
