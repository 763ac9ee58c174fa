import { screen } from '@testing-library/svelte';
import { de } from 'formwell/locales';
import { expect, test } from 'vitest';
import { control, settle, type } from '../../support/dom.js';
import { draw, drawn, expectSent, fill, integer, object, press, select, text } from './draw.js';

const titles = (label) => [...screen.getByLabelText(label).options].map(({ text }) => text);
const chosen = (label) => screen.getByLabelText(label).selectedOptions[0].text;

const card = object({ number: text, note: text }, { title: 'Card', required: ['number'] });
const bank = object({ iban: text, note: text }, { title: 'Bank', required: ['iban'] });
const pay = object({ pay: { oneOf: [card, bank] } }, { required: ['pay'] });
const person = object({ name: text, age: integer }, { required: ['name'] });
const author = object({ author: { anyOf: [text, person] } });

test('a chooser starts on the alternative that the data fits, and only the chosen one is submitted', async () => {
  const form = await draw(pay, { initial: { pay: { iban: 'X', note: 'n' } } });
  expect(chosen('Type of Pay')).toBe('Bank');
  const chooser = screen.getByLabelText('Type of Pay');
  chooser.focus();
  await select('Type of Pay', 'Card');
  expect(document.activeElement).toBe(chooser);
  expect(drawn().slice(1)).toEqual(['pay.number', 'pay.note']);
  type('pay.number', '007');
  await expectSent(form, pay, { pay: { number: '007', note: 'n' } });
  await select('Type of Pay', 'Bank');
  await expectSent(form, pay, { pay: { iban: 'X', note: 'n' } });
});

test('the errors are those of the chosen alternative, beside the others of the form', async () => {
  const schema = object({ name: text }, { required: ['name'], oneOf: [card, bank] });
  const form = await draw(schema);
  expect(drawn()).toEqual(['name', '%choice', 'number', 'note']);
  await select('Type', 'Bank');
  await form.submit();
  expect(form.errors.current).toEqual({ name: 'Name is required', iban: 'Iban is required' });
});

test('the chosen alternative tells how text is read', async () => {
  const schema = object({
    id: { type: ['string', 'integer'] },
    in: { anyOf: [object({ v: text }), object({ v: integer })] }
  });
  const form = await draw(schema);
  expect(titles('Type of Id')).toEqual(['Text', 'Whole number']);
  expect(titles('Type of In')).toEqual(['Option 1', 'Option 2']);
  type('id', '5');
  type('in.v', '5');
  await expectSent(form, schema, { id: '5', in: { v: '5' } });
  await select('Type of Id', 'Whole number');
  await select('Type of In', 'Option 2');
  type('id', '5');
  await expectSent(form, schema, { id: 5, in: { v: 5 } });
});

test('a string or an object: each keeps what was typed, until a reset', async () => {
  const form = await draw(author, { initial: { author: { name: 'A', id: 1 } } });
  expect(chosen('Type of Author')).toBe('Group');
  await select('Type of Author', 'Text');
  expect(control('author').value).toBe('');
  type('author', 'B');
  await expectSent(form, author, { author: 'B' });
  await select('Type of Author', 'Group');
  await expectSent(form, author, { author: { name: 'A', id: 1 } });
  await select('Type of Author', 'Text');
  expect(control('author').value).toBe('B');

  form.reset();
  await settle();
  await expectSent(form, author, { author: { name: 'A', id: 1 } });
  expect(form.dirty.current).toEqual({});
});

test('a titled constant or free text', async () => {
  const size = {
    anyOf: [
      { const: -1, title: 'Unlimited' },
      { ...text, title: 'Other' }
    ]
  };
  const schema = object({ size, must: size }, { required: ['must'] });
  const form = await draw(schema);
  await form.submit();
  expect(Object.values(form.errors.current)).toEqual(['Must is required']);
  expect(screen.getByLabelText('Type of Must').getAttribute('aria-invalid')).toBe('true');
  await select('Type of Must', 'Unlimited');
  await expectSent(form, schema, { must: -1 });
  await select('Type of Must', 'Other');
  await fill('Must', '-1');
  await expectSent(form, schema, { must: '-1' });
});

test('each row has its own choice, which moves with it', async () => {
  const schema = object({ all: { type: 'array', items: { title: 'One', anyOf: [text, person] } } });
  const form = await draw(schema, { initial: { all: ['a'] } });
  await press('Add to All');
  await select('Type of One 2', 'Group');
  await form.submit();
  expect(Object.values(form.errors.current)).toEqual(['Name is required']);
  await fill(/^Name/, 'B');
  await press('Move One 2 up');
  await expectSent(form, schema, { all: [{ name: 'B' }, 'a'] });
});

test('alternatives within alternatives, and within a branch, have choosers too', async () => {
  const schema = object(
    { x: { anyOf: [text, { title: 'Payment', oneOf: [card, bank] }] }, paid: { type: 'boolean' } },
    {
      if: { properties: { paid: { const: true } }, required: ['paid'] },
      then: { oneOf: [card, bank] }
    }
  );
  const form = await draw(schema, { initial: { x: { iban: 'X' }, paid: true, iban: 'Y' } });
  expect(screen.getAllByRole('combobox').map((one) => one.selectedOptions[0].text)).toEqual([
    'Payment',
    'Bank',
    'Bank'
  ]);
  await select('Type', 'Card');
  await form.submit();
  expect(form.errors.current).toEqual({ number: 'Number is required' });
  type('number', '1');
  await expectSent(form, schema, { x: { iban: 'X' }, paid: true, number: '1' });
});

test('a property that two alternatives shape differently starts afresh', async () => {
  const schema = { anyOf: [object({ v: person }), object({ v: text })] };
  const form = await draw(schema, { initial: { v: { name: 'A' } } });
  await select('Type', 'Option 2');
  expect(control('v').value).toBe('');
  type('v', 'B');
  await expectSent(form, schema, { v: 'B' });
  await select('Type', 'Option 1');
  type('v.name', 'C');
  await expectSent(form, schema, { v: { name: 'C' } });
});

test('data that two alternatives share is all on show', async () => {
  const schema = { anyOf: [object({ a: text }), object({ b: text })] };
  const form = await draw(schema, { initial: { a: 'a', b: 'b' } });
  expect(drawn()).toEqual(['%choice', 'a', 'b']);
  await select('Type', 'Option 2');
  await expectSent(form, schema, { b: 'b' });
});

test('alternatives that only check the same fields otherwise get no chooser', async () => {
  const either = { anyOf: [{ required: ['a'] }, { required: ['b'] }] };
  const ip = { ...text, anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] };
  await draw(object({ a: text, b: ip }, either));
  expect(drawn()).toEqual(['a', 'b']);
});

test('alternatives are named by `fields`, and else in the form’s language', async () => {
  await draw(author, { locale: de, fields: { author: { options: ['Kurz'] } } });
  expect(titles('Art von Author')).toEqual(['Kurz', 'Gruppe']);
});

test('a union or a tuple that holds itself ends', async () => {
  const node = { $ref: '#/$defs/node' };
  const pair = { type: 'array', prefixItems: [{ $ref: '#/$defs/pair' }] };
  const $defs = { node: { anyOf: [object({ next: node }), text] }, pair };
  const form = await draw(object({ node, pair }, { $defs }));
  expect(await form.send()).toEqual({});
});

test('many unions that each hold the whole open a level at a time', async () => {
  const again = Object.fromEntries([...'abcdefghijkl'].map((key) => [key, { $ref: '#' }]));
  const form = await draw({ type: ['object', 'boolean'], properties: again });
  expect(drawn().length).toBeLessThan(20);
  expect(form.errors.current).toEqual({});
});

test('data of an alternative’s other branch is kept', async () => {
  const branch = { if: object({ on: { const: true } }), else: object({ note: text }) };
  const schema = { anyOf: [object({}), object({ on: { type: 'boolean' }, a: text }, branch)] };
  const initial = { a: 'a', note: 'kept' };
  await expectSent(await draw(schema, { initial }), schema, initial);
});
