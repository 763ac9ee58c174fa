import { screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { control, settle, type } from '../../support/dom.js';
import { draw, drawn, expectSent, fill, integer, object, press, text } from './draw.js';

const ports = object({ ports: { type: 'object', additionalProperties: integer } });

async function add(button, key, value = undefined) {
  await press(button);
  type(document.activeElement, key);
  await settle();
  if (value !== undefined) await fill(key, value);
}

test('entries are added, renamed and removed', async () => {
  const form = await draw(ports, { initial: { ports: { web: 80, old: 1 } } });
  await add('Add to Ports', 'a.b', '5');
  await fill('Key 1', '443');
  await press('Remove old');
  expect(document.activeElement.value).toBe('a.b');
  await expectSent(form, ports, { ports: { 443: 80, 'a.b': 5 } });

  form.reset();
  await settle();
  await expectSent(form, ports, { ports: { web: 80, old: 1 } });
  expect(form.modified.current).toBe(false);
});

test('removing an entry is an edit, and the last one leaves the focus on the button that adds', async () => {
  const form = await draw(ports, { initial: { ports: { web: 80 } } });
  await press('Remove web');
  expect(form.modified.current).toBe(true);
  expect(document.activeElement.textContent).toBe('Add to Ports');
  await expectSent(form, ports, {});
});

test('a key that is blank or taken is an error on that key, and no value is lost', async () => {
  const schema = object({ name: text }, { additionalProperties: text });
  const form = await draw(schema, { initial: { a: 'first' } });
  await press('Add an entry');
  await fill('Value 2', 'second');
  for (const [key, error] of [
    ['', 'is required'],
    ['a', 'must be different in each row'],
    ['name', 'must be different in each row'],
    ['__proto__', 'must not be this value']
  ]) {
    await fill('Key 2', key);
    expect(await form.submit()).toBe(false);
    expect(Object.values(form.errors.current)).toEqual([`Key 2 ${error}`]);
  }
  await fill('Key 2', 'b');
  await expectSent(form, schema, { a: 'first', b: 'second' });
});

test('an entry with a blank value is blank text, or else an error', async () => {
  const schema = object({ ...ports.properties, env: { additionalProperties: text } });
  const form = await draw(schema);
  await add('Add to Env', 'EMPTY');
  await expectSent(form, schema, { env: { EMPTY: '' } });
  await add('Add to Ports', 'web');
  await form.submit();
  expect(Object.values(form.errors.current)).toEqual(['web is required']);
});

test('the key chooses the value’s pattern, and one that fits none is an error', async () => {
  const patternProperties = { '^n_': integer, '^s_': text };
  const schema = { type: 'object', patternProperties, additionalProperties: false };
  const form = await draw(schema);
  await add('Add an entry', 'x', '5');
  await form.submit();
  expect(Object.keys(form.errors.current)).toEqual([screen.getByLabelText('Key 1').name]);
  await fill('Key 1', 'n_x');
  await expectSent(form, schema, { n_x: 5 });
  await fill('Key 1', 's_x');
  await expectSent(form, schema, { s_x: '5' });
});

test('a property that a closed object refuses can be removed, and none added', async () => {
  const schema = object({ a: text }, { additionalProperties: false });
  const form = await draw(schema, { initial: { a: 'a', typo: { deep: 1 } } });
  expect(await form.submit()).toBe(false);
  expect(screen.queryByRole('button', { name: /^Add/ })).toBeNull();
  await press('Remove typo');
  await expectSent(form, schema, { a: 'a' });
});

test('an entry that code sets gets a row', async () => {
  const form = await draw(ports);
  form.setValues({ ports: { web: 80 } });
  await settle();
  expect(screen.getByLabelText('Key 1').value).toBe('web');
  await expectSent(form, ports, { ports: { web: 80 } });
});

test('entries that are objects take `fields` by `*`', async () => {
  const schema = object({ hosts: { additionalProperties: object({ port: integer }) } });
  const fields = {
    'hosts.*.port': { label: 'TCP port' },
    hosts: { addable: false, removable: false }
  };
  await draw(schema, { initial: { hosts: { web: { port: 80 } } }, fields });
  expect(screen.getByLabelText('TCP port').value).toBe('80');
  expect(screen.getAllByRole('button')).toHaveLength(1);
});

test('the fields of one schema do not become entries of the next', async () => {
  const form = await draw(object({ a: text }));
  await form.change({ schema: { type: 'object' } });
  expect(drawn()).toEqual([]);
  expect(await form.send()).toEqual({});
});

test.each([
  ['{"a": [1, null]}', { a: [1, null] }],
  ['5', 5],
  ['"5"', '5'],
  ['null', null],
  ['plain words', 'plain words']
])('where a schema says nothing of a value, %s is read as JSON', async (typed, any) => {
  const schema = object({ any: {}, bare: { type: 'object' } });
  const form = await draw(schema);
  type('any', typed);
  await add('Add to Bare', 'k', typed);
  await expectSent(form, schema, { any, bare: { k: any } });
});

test.each(['{"a":', '[1e999]', '['.repeat(99) + ']'.repeat(99)])(
  'broken JSON is an error, and stays: %#',
  async (typed) => {
    const form = await draw(object({ any: true }, { required: ['any'] }));
    type('any', typed);
    await form.submit();
    expect(form.errors.current).toEqual({ any: 'Any is not valid JSON' });
    expect(control('any').value).toBe(typed);
  }
);
