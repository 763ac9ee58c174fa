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

test('nor is the field that a secret must match', async () => {
  const rules = {
    a: '',
    b: 'match:a',
    pin: 'secret|match:b',
    'r.*.x': '',
    'r.*.pwd': 'match:r.*.x'
  };
  const source = { a: 'hush1', b: 'hush1', pin: 'hush1', r: [{ x: 'hush1', pwd: 'hush1' }] };
  expect((await replyTo(source, { rules })).values).toStrictEqual({ r: [{}] });
});

test.each([
  ['a validator', 'hush1', { rules: { pwd: (value) => `"${value}" is too common` } }],
  [
    'a conversion',
    ' 1,234 ',
    { rules: { pwd: ['integer', (value) => `"${value}" is too common`] } }
  ],
  ['capitals', 'İhush', { rules: { pwd: (value) => `"${value.toUpperCase()}" is too common` } }],
  ['escapes', 'a"b\\c', { rules: { pwd: (value) => `${JSON.stringify(value)} is too common` } }],
  ['a short secret', 'o', { rules: { pwd: (value) => `"${value}" is too common` } }],
  ['a secret like its label', 'pwd', { rules: { pwd: (value) => `"${value}" is too common` } }],
  ['a form-level check', 'hush1', { validate: ({ pwd }) => ({ pwd: `"${pwd}" is too common` }) }],
  [
    'a message function',
    'hush1',
    { rules: { pwd: 'minlen:8' }, messages: { minlen: ({ value }) => `"${value}" is too common` } }
  ]
])('a message from %s does not quote a secret', async (_, pwd, options) => {
  expect((await replyTo({ pwd }, options)).errors).toEqual({ pwd: '"•••" is too common' });
});

test('nor do those of other fields, further messages, or the readings of a number', async () => {
  const rules = { name: (_, { get }) => `Not ${get('token')}`, token: '', pin: 'secret|number' };
  const posted = await parseForm({ token: 'hush1', pin: '7.654' }, { rules, locale: 'de' });
  expect(JSON.stringify(posted.reply({ '': 'Tried hush1.' }))).not.toMatch(/hush1|654/);
});

test.each(['Password', 'password', 'a', '8', 'must', 'ass'])(
  'a secret such as %j leaves ordinary messages whole',
  async (password) => {
    const rules = { password: 'minlen:88', other: () => 'A password needs a digit, such as 8' };
    expect((await replyTo({ password }, { rules })).errors).toEqual({
      password: 'Password must have at least 88 characters',
      other: 'A password needs a digit, such as 8'
    });
  }
);

test('too many secrets to search for give plain messages', async () => {
  const pwd = Array.from({ length: 4000 }, (_, row) => `hush${row}`);
  const { errors } = await replyTo({ pwd }, { rules: { 'pwd.*': (value) => `Not ${value}` } });
  expect([errors['pwd.0'], errors['pwd.3999']]).toEqual(['Not •••', 'Pwd is not valid']);
});
