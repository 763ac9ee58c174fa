import { screen } from '@testing-library/svelte';
import * as packs from 'formwell/locales';
import { expect, test } from 'vitest';
import { choose, control, find, type } from '../../support/dom.js';
import { draw, drawn, expectSent, fill, integer, object, press, select, text } from './draw.js';
import Fancy from './Fancy.svelte';

const size = { enum: ['s', 'm'] };
const sizes = { type: 'array', items: size };
const box = { type: 'boolean' };

test('`widget` chooses a control, and the values keep their types', async () => {
  const properties = {
    n: { enum: [1, 2] },
    sure: box,
    on: box,
    sizes,
    bio: text,
    pin: text,
    id: integer,
    meta: object({})
  };
  const widgets = [
    'radios',
    'radios',
    'select',
    'select',
    'textarea',
    'password',
    'hidden',
    'hidden'
  ];
  const fields = Object.fromEntries(
    Object.keys(properties).map((key, index) => [key, { widget: widgets[index] }])
  );
  const schema = object(properties);
  const initial = { id: 7, meta: { a: [null] }, sizes: ['m'] };
  const form = await draw(schema, { fields, initial });
  expect(Object.keys(properties).map((name) => control(name).type)).toEqual(
    'radio radio select-one select-multiple textarea password hidden hidden'.split(' ')
  );
  expect(screen.queryByText('Id')).toBeNull();
  await expectSent(form, schema, initial);

  screen.getByRole('radio', { name: '2' }).click();
  screen.getByRole('radio', { name: 'No' }).click();
  await select('On', 'No');
  choose('sizes', 's', 'm');
  await expectSent(form, schema, { ...initial, n: 2, sure: false, on: false, sizes: ['s', 'm'] });
  await press('Clear N');
  expect(await form.send()).not.toHaveProperty('n');
});

test('a widget that does not suit its field is ignored', async () => {
  await draw(object({ a: text, b: integer }), {
    fields: { a: { widget: 'range' }, b: { widget: 'radios' } }
  });
  expect([control('a').type, control('b').type]).toEqual(['text', 'text']);
});

test('a slider has the schema’s limits, and no value until it is moved', async () => {
  const schema = object({ n: { ...integer, exclusiveMinimum: 0, maximum: 50, multipleOf: 5 } });
  const form = await draw(schema, { fields: { n: { widget: 'range' } } });
  const { min, max, step } = screen.getByRole('slider', { name: 'N' });
  expect([min, max, step]).toEqual(['5', '50', '5']);
  await expectSent(form, schema, {});
  await fill('N', '20');
  await expectSent(form, schema, { n: 20 });
});

test('words, order and classes come from `fields`', async () => {
  const home = object({ x: text, y: text });
  const form = await draw(object({ a: text, b: size, c: size, home }, { required: ['a'] }), {
    fields: {
      '': { order: ['home', 'typo', '*', 'a'] },
      home: { order: ['y'], class: 'boxed' },
      a: { label: 'Name', hint: '<b>In full</b>', placeholder: 'Sample', class: 'wide' },
      b: { options: { m: 'Medium' }, placeholder: 'Any' },
      c: { options: ['Small', 'Medium'] }
    }
  });
  expect(drawn()).toEqual(['home.y', 'home.x', 'b', 'c', 'a']);
  expect([...document.querySelectorAll('option')].map(({ text }) => text)).toEqual([
    'Any',
    's',
    'Medium',
    'Choose…',
    'Small',
    'Medium'
  ]);
  await form.submit();
  const name = screen.getByRole('textbox', {
    name: 'Name',
    description: '<b>In full</b> Name is required'
  });
  expect(name.placeholder).toBe('Sample');
  expect([find('.wide').dataset.field, find('.boxed').dataset.field]).toEqual(['a', 'home']);
});

test.each([
  ['addable', /^Add/],
  ['removable', /^Remove/],
  ['movable', /^Move/]
])('rows that are not %s lack those buttons alone', async (key, name) => {
  const form = await draw(object({ all: { items: text } }), { initial: { all: ['a', 'b'] } });
  const others =
    screen.getAllByRole('button').length - screen.getAllByRole('button', { name }).length;
  await form.change({ fields: { all: { [key]: false } } });
  expect(screen.queryByRole('button', { name })).toBeNull();
  expect(screen.getAllByRole('button')).toHaveLength(others);
});

test('`components` replaces every control of a kind', async () => {
  const schema = object({
    mail: { ...text, format: 'email' },
    all: { items: text },
    size,
    n: integer
  });
  const components = { text: Fancy, select: Fancy };
  const form = await draw(schema, { components, initial: { all: ['a'] } });
  const fancy = [...document.querySelectorAll('[data-fancy]')];
  expect(fancy.map(({ name, type }) => `${name} ${type}`)).toEqual([
    'mail email',
    'all.0 text',
    'size select-one'
  ]);
  type('mail', 'x');
  await form.submit();
  screen.getByRole('textbox', { name: 'Mail', description: /email address/ });
  type('mail', '');
  await select('Size', 'm!');
  await expectSent(form, schema, { all: ['a'], size: 'm' });
});

test('a layout places the entries with `*`', async () => {
  await draw(
    object({ a: text }, { additionalProperties: text }),
    { initial: { b: 'b' } },
    { places: ['*', 'a'] }
  );
  expect(drawn()).toEqual(['b%key', 'b', 'a']);
});

test('every pack has the words of the controls, and a pack without them falls back on English', async () => {
  const kinds = { type: ['string', 'number', 'boolean', 'array', 'object'] };
  const url = { ...text, format: 'data-url' };
  const schema = object({ kinds, url, ink: { format: 'color' } }, { additionalProperties: true });
  const form = await draw(schema, { initial: { x: 1 }, locale: { tag: 'sv', messages: {} } });
  const english = ['Type of Kinds', 'Yes or no', 'Up to 5 MB', 'Not set', 'Key 1', 'Add an entry'];
  for (const words of english) screen.getByText(words);
  for (const locale of Object.values(packs)) {
    await form.change({ locale });
    for (const words of english) expect(screen.queryByText(words)).toBeNull();
    expect(form.element.textContent).not.toMatch(/[{}]/);
  }
});

test('a setting of the wrong type is named, and the rest of `fields` applies', async () => {
  const fields = { '': { order: 5 }, name: { label: 'Nickname', component: 'Fancy' }, gone: null };
  await draw(object({ name: text }), { fields });
  expect(screen.getByRole('alert').textContent).toContain('the order of "" must be a list');
  expect(screen.getByLabelText('Nickname').name).toBe('name');
});
