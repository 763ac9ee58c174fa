import { defineForm } from 'formwell';
import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { formDataOf } from '../support/requests.js';

const replyTo = async (source, options) => (await parseForm(source, defineForm(options))).reply();

test('a reply has the values as they were typed, and only those that the rules name', async () => {
  const rules = { age: 'integer', email: 'email', news: 'boolean', tags: 'list', locked: '' };
  expect(await replyTo({ age: ' 030', email: 'ann@', intent: 'save' }, { id: 'a', rules })).toEqual(
    {
      id: 'a',
      values: { age: ' 030', email: 'ann@', news: false, tags: [] },
      errors: { email: 'Email must be a valid email address' },
      formError: undefined
    }
  );
});

test('further messages, nested or flat, join a reply and leave the post alone', async () => {
  const posted = await parseForm({}, defineForm({ rules: { a: 'required' } }));
  const reply = posted.reply({ a: 'Late', b: { c: 'Nested' }, 'rows[0].x': 'Flat', '': 'All' });
  expect(reply.errors).toEqual({ a: 'A is required', 'b.c': 'Nested', 'rows.0.x': 'Flat' });
  expect(reply.formError).toBe('All');
  expect(posted.reply().errors).toEqual({ a: 'A is required' });
});

test('no secret is in a reply', async () => {
  const rules = {
    name: '',
    newPassWord: '',
    again: 'match:newPassWord',
    thrice: 'match:again',
    bank: 'secret',
    'bank.iban': '',
    codes: 'list|secret',
    'cards.*.pin': 'secret',
    'cards.*.check': 'match:cards[*][pin]',
    left: 'match:right',
    right: 'match:left'
  };
  const secrets = 'newPassWord again thrice bank.iban codes cards.0.pin cards.0.check'.split(' ');
  const data = formDataOf([
    ...secrets.map((name) => [name, 'hunter2']),
    ...['name', 'left', 'right'].map((name) => [name, 'x'])
  ]);
  const { values } = await replyTo(data, { rules });
  expect(values).toStrictEqual({ name: 'x', cards: [{}], left: 'x', right: 'x' });
});

test('with a schema, a reply has all that was typed, less files and secrets', async () => {
  const file = new File(['x'], 'a.txt');
  const data = formDataOf([
    ['age', '9'],
    ['rows.0.qty', 'many'],
    ['rows.0.scan', file],
    ['photos[]', file],
    ['user.api_token', 'hunter2']
  ]);
  const { values } = await replyTo(data, { validate: z.object({ age: z.number() }) });
  expect(values).toStrictEqual({ age: '9', rows: [{ qty: 'many' }] });
});

test('an item that a schema refused is still in the reply', async () => {
  const options = { rules: { tags: 'list' }, validate: z.object({ tags: z.array(z.email()) }) };
  expect((await replyTo({ tags: ['x'] }, options)).values).toEqual({ tags: ['x'] });
});
