import { createList } from 'formwell';
import { describe, expect, test } from 'vitest';
import { settle, type } from '../../support/dom.js';
import { leave, open, stored } from './drafts.js';

const MARKUP = '<input name="rows.0.qty"><input name="rows.1.qty">';
const withIds = (...ids) => ({ initial: { rows: ids.map((id) => ({ id, qty: '1' })) } });
const quantities = (form) => form.values.current.rows.map(({ qty }) => qty);

test.each([
  ['a big integer', BigInt],
  ['an object', (number) => ({ $oid: `a${number}` })],
  ['an instance of a class', (number) => new URL(`https://example.com/${number}`)]
])('an edit follows a row whose id is %s', (_, idOf) => {
  const before = open(MARKUP, withIds(idOf(1), idOf(2)));
  type('rows.0.qty', '5');
  leave(before);
  expect(quantities(open(MARKUP, withIds(idOf(2), idOf(1))))).toEqual(['1', '5']);
});

test('a symbol does not outlast the page, so its edit goes by position', () => {
  const before = open(MARKUP, withIds(Symbol(), Symbol()));
  type('rows.1.qty', '5');
  leave(before);
  expect(quantities(open(MARKUP, withIds(Symbol(), Symbol())))).toEqual(['1', '5']);
});

test('an id that holds a secret is not stored', () => {
  open(MARKUP, withIds({ token: 'first-token' }, { token: 'second-token' }));
  type('rows.0.qty', '5');
  expect(stored()).toContain('rows.0.qty');
  expect(stored()).not.toContain('first-token');
});

class Key {
  constructor(readonly number) {}
  toString() {
    return `key-${this.number}`;
  }
}

describe.each([
  ['a big integer', BigInt, '3'],
  ['an instance of a class', (number) => new Key(number), 'key-3'],
  ['an object with a big integer', (number) => ({ shop: BigInt(number) }), { shop: '3' }]
])('in a list that comes back whole, a row whose id is %s', (_, idOf, asText) => {
  const row = (number, qty = '1') => ({ id: idOf(number), qty, price: new Key(number * 10) });
  const saved = () => ({ initial: { rows: [row(1), row(2)] } });

  test('keeps that id and the values that no draft holds, reload after reload', async () => {
    let form = open(MARKUP, saved());
    type('rows.0.qty', '5');
    createList(form, 'rows').move(0, 1);
    for (let reloads = 0; reloads < 2; reloads++) {
      await settle();
      leave(form);
      form = open(MARKUP, saved());
      await settle();
      expect(form.values.current).toStrictEqual({ rows: [row(2), row(1, '5')] });
    }
  });

  test('has it as text, if the saved list lacks the row', async () => {
    const before = open(MARKUP, saved());
    before.setValues({ rows: [row(2), row(3, '5')] });
    await settle();
    leave(before);
    const after = open(MARKUP, saved());
    await settle();
    expect(await after.send()).toStrictEqual({
      rows: [row(2), { id: asText, qty: '5', price: null }]
    });
  });
});

test.each([
  ['a symbol', () => Symbol('row')],
  ['an instance with no text of its own', () => new Map()]
])('%s is no id to store, so a moved row takes nothing from another', async (_, newId) => {
  const saved = () => ({
    initial: { rows: ['1', '2'].map((qty) => ({ id: newId(), qty, price: new Key(qty) })) }
  });
  const before = open(MARKUP, saved());
  createList(before, 'rows').move(0, 1);
  await settle();
  leave(before);
  const after = open(MARKUP, saved());
  await settle();
  expect(await after.send()).toEqual({
    rows: [
      { qty: '2', price: null },
      { qty: '1', price: null }
    ]
  });
});

test('a row of a list that comes back whole does not store a secret in its id', async () => {
  const form = open(MARKUP, withIds({ token: 1001n }, { token: 1002n }));
  createList(form, 'rows').move(0, 1);
  await settle();
  expect(JSON.parse(stored()).edits[0].value).toEqual([
    { id: {}, qty: '1' },
    { id: {}, qty: '1' }
  ]);
});
