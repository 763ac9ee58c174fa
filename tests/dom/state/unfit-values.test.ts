import { createForm, createList } from 'formwell';
import { expect, test } from 'vitest';
import { mount, takeLog, type } from '../../support/dom.js';

function tree() {
  const trunk = { name: 'Trunk', branches: [] };
  trunk.branches.push({ name: 'Branch', parent: trunk });
  return trunk;
}

const nested = (depth) => (depth ? { inner: nested(depth - 1) } : 'leaf');

test.each([
  ['initial', () => createForm({ initial: { node: tree() } })],
  ['field(name).value', (form) => (form.field('node').value = tree())],
  ['values.set', (form) => form.values.set({ note: 'Other', node: tree() })],
  ['setValues', (form) => form.setValues({ note: 'Other', node: tree() })],
  ['setErrors', (form) => form.setErrors({ node: tree() })],
  ['reset', (form) => form.reset({ node: tree() })],
  ['append', (form) => createList(form, 'node').append(tree())]
])('%s refuses a value that holds itself, and changes nothing', async (_, give) => {
  const form = mount('<input name="note">');
  type('note', 'Typed');
  expect(() => give(form)).toThrow('"node" holds itself');
  expect(await form.send()).toEqual({ note: 'Typed' });
  expect(form.names.current).toEqual(['note']);
});

test('a value may be nested 500 deep, and hold one object twice', async () => {
  const shared = { name: 'Shared' };
  const values = { deep: nested(500), pair: [shared, shared] };
  const form = mount('');
  form.setValues(values);
  expect(await form.send()).toEqual(values);
  expect(() => form.setValues({ deep: nested(501) })).toThrow('nested over 500 deep');
});

test('a control inside an instance of a class is reported', () => {
  class Address {
    city = 'Oslo';
  }
  mount('<input name="address.city">', { initial: { address: new Address() } });
  expect(takeLog()).toMatch(/"address" is an instance of Address.*"city".*plain object/);
});
