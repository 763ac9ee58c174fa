import { defineForm } from 'formwell';
import { beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { add, attach, control, mount, place, settle, type } from '../../support/dom.js';

let warnings;
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
});

const define = (markup, rules, more) => mount(markup, defineForm({ rules, ...more }));
const boxes =
  '<input type="checkbox" name="x" value="a"><input type="checkbox" name="x" value="b">';

test.each([
  ['<input name="x" data-rules="required">', undefined, '', 'has no rules'],
  ['<input name="x" type="checkbox">', 'required', 'boolean|required', '"boolean"'],
  [boxes, 'required', 'list', '"list"'],
  ['<select name="x" multiple></select>', '', 'list', '"list"'],
  ['<input name="x" type="file">', 'required', 'accept:.pdf', '"file"'],
  ['<input name="x" type="file" multiple>', 'file', 'list|file', '"list"'],
  ['<input name="x" type="number">', 'min:1', 'integer', '"number" or "integer"'],
  ['<input name="x" type="password">', 'required', 'secret', '"secret"'],
  ['<input name="x" autocomplete="cc-number">', '', 'secret', '"secret"'],
  ['<fieldset disabled><input name="x"></fieldset>', 'required', 'email', 'is disabled']
])('%s warns under %o, and not under %o', (markup, wrong, right, words) => {
  define(markup, { x: right });
  expect(warnings).toEqual([]);
  define(markup, { x: wrong });
  expect(warnings).toEqual([expect.stringContaining(words)]);
  expect(warnings[0]).toMatch(/^Formwell: "x" /);
});

test('a number input warns in a language that writes a decimal comma', () => {
  define('<input name="x" type="number">', { x: 'number:plain' }, { locale: 'de' });
  expect(warnings).toEqual([]);
  define('<input name="x" type="number">', { x: 'number' }, { locale: 'de' });
  expect(warnings).toEqual([expect.stringContaining('number:plain')]);
});

test('an upload warns if its form would post only the name of the file', () => {
  const definition = defineForm({ rules: { x: 'file' } });
  const upload = '<input name="x" type="file">';
  attach(place(`<form method="post" enctype="multipart/form-data">${upload}</form>`), definition);
  expect(warnings).toEqual([]);
  attach(place(`<form method="post">${upload}</form>`), definition);
  expect(warnings).toEqual([expect.stringContaining('enctype')]);
});

test('rows that are numbered by their ids warn', () => {
  define('<input name="qty[48213]">', { 'qty.*': 'integer' });
  expect(warnings).toEqual([expect.stringContaining('Number them from 0')]);
});

test('a control warns once, whenever it comes or changes, and rows warn as one', async () => {
  const form = define('<input name="x">', { x: 'required', 'rows.*.id': '' });
  await add(form.element, '<input name="rows.0.note"><input name="rows.1.note">');
  type('rows.0.note', 'a');
  await form.validate();
  expect(warnings).toEqual([expect.stringContaining('"rows.*.note" has no rules')]);

  control('x').disabled = true;
  await settle();
  expect(warnings.slice(1)).toEqual([expect.stringContaining('"x" is disabled')]);
});

test('controls that the server reads alike do not warn', () => {
  define(
    `${boxes}<input name="tags.0"><input name="address.city"><input name="age" type="number">
     <input name="password" type="password"><input name="again" type="password">
     <input name="search" data-ignore><button name="intent"></button>`,
    {
      'x.*': 'in:a,b',
      tags: 'list',
      address: z.object({ city: z.string() }),
      age: z.coerce.number(),
      password: 'required',
      again: 'match:password'
    }
  );
  define('<input name="named.by.the.schema">', {}, { validate: z.looseObject({}) });
  expect(warnings).toEqual([]);
});

test('a form that is not made from a definition never warns', () => {
  mount('<input name="x" type="checkbox"><input name="y">', { rules: { x: 'required' } });
  expect(warnings).toEqual([]);
});
