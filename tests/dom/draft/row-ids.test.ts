import { expect, test } from 'vitest';
import { type } from '../../support/dom.js';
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
