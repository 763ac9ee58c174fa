import { screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { control, settle, type } from '../../support/dom.js';
import { drafted, stored } from '../draft/drafts.js';
import { draw, drawn, expectSent, fill, integer, object, press, select, text } from './draw.js';

const source = { oneOf: [{ ...text, title: 'Image' }, object({ url: text }, { title: 'Git' })] };
const schema = object({ name: text, source, ports: { additionalProperties: integer } });
const first = { name: 'a', source: 'a:1', ports: { http: 80 } };
const second = { name: 'b', source: { url: 'b.git' }, ports: { smtp: 25 } };

test('data of another shape keeps the edits, the focus and the caret', async () => {
  const form = await draw(schema, { initial: first });
  control('name').focus();
  type('name', 'typed');
  control('name').setSelectionRange(2, 2);
  await form.change({ initial: second });
  expect(document.activeElement).toBe(control('name'));
  expect(control('name').selectionStart).toBe(2);
  expect(form.dirty.current).toEqual({ name: true });
  await expectSent(form, schema, { ...second, name: 'typed' });
});

test('an edit keeps its alternative and its key, although the new data has others', async () => {
  const form = await draw(schema, { initial: first });
  type('source', 'a:2');
  await fill('http', '81');
  await form.change({ initial: second });
  await expectSent(form, schema, { name: 'b', source: 'a:2', ports: { smtp: 25, http: 81 } });
});

test('data of the same shape leaves the controls where they are', async () => {
  const form = await draw(schema, { initial: first });
  const input = control('name');
  await form.change({ initial: { ...first, name: 'b' } });
  expect([input.isConnected, input.value]).toEqual([true, 'b']);
});

test('an added entry that comes back as the data is there once, and is no edit', async () => {
  const form = await draw(schema, { initial: first });
  await press('Add to Ports');
  await fill('Key 2', 'smtp');
  await fill('smtp', '25');
  await form.change({ initial: await form.send() });
  expect(form.modified.current).toBe(false);
  await expectSent(form, schema, { ...first, ports: { http: 80, smtp: 25 } });
});

test('a reset brings back the first controls, and what code sets right after it stays', async () => {
  const form = await draw(schema, { initial: first });
  const names = drawn();
  await select('Type of Source', 'Git');
  await press('Remove http');
  await press('Add to Ports');
  form.reset();
  form.setValues({ name: 'set' });
  await settle();
  expect(drawn()).toEqual(names);
  expect(document.activeElement).toBe(screen.getByLabelText('Name'));
  await expectSent(form, schema, { ...first, name: 'set' });
});

test('a tuple that had a row is unmodified after a reset', async () => {
  const form = await draw(object({ run: { prefixItems: [text], items: text } }));
  await press('Add to Run');
  form.reset();
  await settle();
  expect(form.modified.current).toBe(false);
});

test('a draft brings back a chosen alternative, and added and removed entries', async () => {
  const left = await draw(schema, drafted({ initial: first }));
  await select('Type of Source', 'Git');
  await fill('Url', 'b.git');
  await press('Remove http');
  await press('Add to Ports');
  await fill('Key 1', 'smtp');
  await fill('smtp', '25');
  stored();
  await left.remove();
  const form = await draw(schema, drafted({ initial: first }));
  await expectSent(form, schema, { ...second, name: 'a' });
});
