import { screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { control, file, find, pick, settle, type } from '../../support/dom.js';
import { draw, drawn, expectSent, fill, integer, object, press, select, text } from './draw.js';

test('a root may be one value', async () => {
  const schema = { ...integer, title: 'Age', minimum: 18 };
  const form = await draw(schema);
  for (const [typed, error] of [
    ['', 'Age is required'],
    ['5', 'Age must be at least 18']
  ]) {
    await fill(/^Age/, typed);
    await form.submit();
    expect(Object.values(form.errors.current)).toEqual([error]);
  }
  await fill(/^Age/, '42');
  await expectSent(form, schema, 42);
});

test('a root may be a list', async () => {
  const schema = { type: 'array', title: 'People', items: object({ age: integer }) };
  const form = await draw(schema, { fields: { '*.age': { label: 'Years' } } });
  await expectSent(form, schema, []);
  await press('Add to People');
  await fill('Years', '7');
  await expectSent(form, schema, [{ age: 7 }]);
});

test('properties with dots or brackets have fields, errors, overrides and places of their own', async () => {
  const schema = object(
    { 'a.b': integer, a: object({ b: text }), 'c[0]': text },
    { required: ['c[0]'] }
  );
  const form = await draw(
    schema,
    { fields: { 'c[0]': { label: 'First' } } },
    { places: ['a.b', 'a', 'c[0]'] }
  );
  await fill('a.b', '1');
  await fill('B', 'x');
  await form.submit();
  screen.getByRole('textbox', { name: 'First', description: 'First is required' });
  await fill(/^First/, 'y');
  await expectSent(form, schema, { 'a.b': 1, a: { b: 'x' }, 'c[0]': 'y' });
});

test('choices may be objects, or differ in type alone', async () => {
  const places = {
    enum: [
      { name: 'Oslo', lat: 60 },
      { name: 'Rome', lat: 42 }
    ]
  };
  const schema = object({
    home: places,
    seen: { type: 'array', items: places },
    one: { enum: [1, '1'] }
  });
  const form = await draw(schema, {
    initial: { home: { lat: 60, name: 'Oslo' } },
    fields: { seen: { options: ['North', 'South'] }, one: { options: ['Number', 'Text'] } }
  });
  expect(control('home').selectedOptions[0].text).toBe('name: Oslo, lat: 60');
  await select('Home', 'name: Rome, lat: 42');
  await select('One', 'Text');
  screen.getByLabelText('North').click();
  await expectSent(form, schema, { home: places.enum[1], seen: [places.enum[0]], one: '1' });
});

test.each([
  { prefixItems: [text, text], items: integer },
  { items: [text, text], additionalItems: integer }
])('rows follow the places of a tuple, and stay behind them: %j', async (keywords) => {
  const schema = object({ t: { type: 'array', ...keywords } });
  const form = await draw(schema);
  expect(form.modified.current).toBe(false);
  for (const index of [2, 3]) {
    await press('Add to T');
    expect(document.activeElement).toBe(control(`t.${index}`));
    type(`t.${index}`, `${index}`);
  }
  type('t.0', 'a');
  type('t.1', 'b');
  await press('Move T 4 up');
  await press('Move T 3 up');
  await expectSent(form, schema, { t: ['a', 'b', 3, 2] });
});

test('an item past the end of a closed tuple can be removed', async () => {
  const schema = object({ t: { type: 'array', prefixItems: [text], items: false } });
  const form = await draw(schema, { initial: { t: ['a', 'b'] } });
  expect(await form.submit()).toBe(false);
  await press('Remove T 2');
  await expectSent(form, schema, { t: ['a'] });
});

test('a default that is too short gets rows up to minItems', async () => {
  const items = { ...text, default: 'more' };
  const schema = object({ all: { type: 'array', items, minItems: 3, default: ['a'] } });
  await expectSent(await draw(schema), schema, { all: ['a', 'more', 'more'] });
});

test('a colour has no value until one is picked, and can be cleared', async () => {
  const schema = object({ ink: { ...text, format: 'color' } });
  const form = await draw(schema);
  expect(screen.getByLabelText('Ink').type).toBe('color');
  await expectSent(form, schema, {});
  await fill('Ink', '#000000');
  await expectSent(form, schema, { ink: '#000000' });
  await press('Clear Ink');
  expect(document.activeElement.type).toBe('color');
  await expectSent(form, schema, {});
});

test('examples are suggestions', async () => {
  await draw(
    object({ a: { ...text, examples: ['<x>', 'y'] }, pin: { writeOnly: true, examples: ['1'] } })
  );
  expect([...control('a').list.options].map(({ value }) => value)).toEqual(['<x>', 'y']);
  expect(control('pin').list).toBeNull();
});

const uploads = object({
  url: { ...text, format: 'data-url' },
  bare: { ...text, contentMediaType: 'image/png', contentEncoding: 'base64' }
});

test('an upload is the file’s content, and a submit waits for it', async () => {
  const form = await draw(uploads);
  expect(screen.getByLabelText('Bare').accept).toBe('image/png');
  pick(screen.getByLabelText('Url'), file('a.txt'));
  pick(screen.getByLabelText('Bare'), file('b.png', 'image/png'));
  await expectSent(form, uploads, { url: 'data:text/plain;base64,c2FtcGxl', bare: 'c2FtcGxl' });
  expect(find('[data-value]').textContent).toBe('a.txt (6 bytes)');
  await press('Clear Url');
  await expectSent(form, uploads, { bare: 'c2FtcGxl' });
});

test('a file that is too large or of another type is refused, and the old one stays', async () => {
  const initial = { url: 'data:text/plain;name=old%20one.txt;base64,YQ==' };
  const form = await draw(uploads, { initial, fields: { url: { maxSizeMb: 1 } } });
  screen.getByText('old one.txt (1 byte)');
  screen.getByText('Up to 5 MB');
  pick(screen.getByLabelText('Url'), new File([new Uint8Array(2 ** 20 + 1)], 'large'));
  pick(screen.getByLabelText('Bare'), file('b.txt'));
  await settle();
  expect(form.errors.current).toEqual({
    url: 'Url must be at most 1 MB',
    bare: 'Bare must be a file of type image/png'
  });
  expect(await form.submit()).toBe(false);
  expect(form.values.current.url).toBe(initial.url);
  await press('Clear Bare');
  expect(Object.keys(form.errors.current)).toEqual(['url']);
  form.reset();
  await settle();
  await expectSent(form, uploads, initial);
});

test('a property that can only be null is a note', async () => {
  const help = { type: 'null', title: 'Before you begin', description: 'Have your card ready' };
  await draw(object({ help }));
  screen.getByRole('group', { name: help.title, description: /card ready/ });
  expect(drawn()).toEqual([]);
});

test.each([
  [{ type: 'object' }, {}],
  [{ type: 'array', items: text }, []]
])('an added row with no control reaches the server: %j', async (items, row) => {
  const schema = object({ rows: { type: 'array', items } });
  const form = await draw(schema);
  await press('Add to Rows');
  await expectSent(form, schema, { rows: [row] });
});

test('a list that is the place of a tuple takes rows', async () => {
  const schema = object({ pair: { prefixItems: [{ title: 'Tags', items: text }, text] } });
  const form = await draw(schema);
  await press('Add to Tags');
  type('pair.0.0', 'a');
  await expectSent(form, schema, { pair: [['a']] });
});
