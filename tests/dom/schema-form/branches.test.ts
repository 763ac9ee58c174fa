import { screen } from '@testing-library/svelte';
import { describe, expect, test } from 'vitest';
import { choose, control, find, settle, type, visit } from '../../support/dom.js';
import { draw, drawn, integer, object, press, text } from './draw.js';

const staff = object(
  { rank: { enum: ['adjunct', 'tenured'] } },
  {
    if: { properties: { rank: { const: 'tenured' } }, required: ['rank'] },
    then: {
      properties: { year: { ...integer, default: 2000 }, posts: { type: 'array', items: text } },
      required: ['year']
    },
    else: { properties: { agency: text } }
  }
);

async function rank(value) {
  choose('rank', value);
  await settle();
}

test('a branch’s fields and values come and go with it, and what was typed comes back', async () => {
  const form = await draw(staff);
  expect(drawn()).toEqual(['rank', 'agency']);
  await rank('tenured');
  expect(drawn()).toEqual(['rank', 'year']);
  expect(control('year').value).toBe('2000');
  type('year', '2010');
  await press('Add to Posts');
  type('posts.0', 'Dean');

  await rank('adjunct');
  expect(await form.send()).toEqual({ rank: 'adjunct' });
  await rank('tenured');
  expect(await form.send()).toEqual({ rank: 'tenured', year: 2010, posts: ['Dean'] });
});

test('a reset restores the first branch, and forgets what the other held', async () => {
  const form = await draw(staff, { initial: { rank: 'adjunct', agency: 'A' } });
  await rank('tenured');
  type('year', '2010');
  form.reset();
  await settle();
  expect(form.modified.current).toBe(false);
  expect(form.values.current).toEqual({ rank: 'adjunct', agency: 'A' });
  await rank('tenured');
  expect(control('year').value).toBe('2000');
});

test('values that code sets together with their condition stay', async () => {
  const form = await draw(staff);
  form.setValues({ rank: 'tenured', year: 1999 });
  await settle();
  expect(control('year').value).toBe('1999');
});

test('a condition reads numbers as they are typed, in each row for itself', async () => {
  const row = object(
    { age: integer },
    {
      if: { properties: { age: { maximum: 17 } }, required: ['age'] },
      then: object({ parent: text })
    }
  );
  const form = await draw(object({ rows: { type: 'array', items: row } }), {
    initial: { rows: [{ age: 30 }, {}] }
  });
  await visit('rows.1.age', '9');
  type('rows.1.parent', 'P');
  await press('Move Rows 2 up');
  expect(drawn()).toEqual(['rows.0.age', 'rows.0.parent', 'rows.1.age']);
  expect(await form.send()).toEqual({ rows: [{ age: 9, parent: 'P' }, { age: 30 }] });
});

test('filling a field brings what depends on it', async () => {
  const form = await draw(
    object(
      { card: text, address: text },
      {
        dependentRequired: { card: ['address'] },
        dependentSchemas: { card: object({ pin: text }) }
      }
    )
  );
  await visit('card', '1');
  expect(drawn()).toEqual(['card', 'address', 'pin']);
  expect(control('address').getAttribute('aria-required')).toBe('true');
  await form.submit();
  expect(form.errors.current).toEqual({ address: 'Address is required' });
  await visit('card', '');
  expect(await form.send()).toEqual({});
});

test('the tag of a union chooses its fields', async () => {
  const way = (title, by, more) =>
    object({ by: { const: by }, ...more }, { title, required: ['by'] });
  const form = await draw(
    object({
      pay: { oneOf: [way('By card', 'c', { pin: integer }), way('By bank', 'b', { iban: text })] }
    })
  );
  choose('pay.by', 'c');
  await settle();
  expect(drawn()).toEqual(['pay.by', 'pay.pin']);
  expect([...control('pay.by').options].map(({ text }) => text)).toContain('By bank');
  type('pay.pin', '1');
  choose('pay.by', 'b');
  await settle();
  expect(await form.send()).toEqual({ pay: { by: 'b' } });
});

test('a new schema keeps the input, and judges it afresh', async () => {
  const form = await draw(object({ a: text, b: text, c: text, d: text }), {
    initial: { d: 'kept' }
  });
  await visit('a', 'ab');
  type('b', 'two');
  type('c', 'gone');
  await form.change({
    schema: object({
      e: { default: 'new' },
      b: { enum: ['one', 'two'] },
      a: { ...text, minLength: 3 }
    })
  });
  expect(drawn()).toEqual(['e', 'b', 'a']);
  expect(form.errors.current).toEqual({ a: 'A must have at least 3 characters' });
  type('a', 'abc');
  expect(await form.send()).toEqual({ a: 'abc', b: 'two', d: 'kept', e: 'new' });

  await form.change({ schema: object({ a: { ...text, maxLength: 2 } }) });
  await form.change({ schema: object({ a: { ...text, maxLength: 3 } }) });
  expect(form.errors.current).toEqual({});
  await form.change({ schema: object({ c: text }) });
  expect(control('c').value).toBe('gone');
});

test('a faulty schema is named and refuses submits, and the input outlasts it', async () => {
  const form = await draw(object({ a: text }));
  type('a', 'typed');
  await form.change({ schema: object({ a: { $ref: 'https://example.com/a' } }) });
  expect(screen.getByRole('alert').textContent).toContain('#/properties/a/$ref');
  expect(await form.submit()).toBe(false);
  await form.change({ schema: object({ a: text }) });
  expect(await form.send()).toEqual({ a: 'typed' });
});

test.each([
  { type: 'object', patternProperties: { '^a': integer } },
  { $ref: '#/$defs/either' },
  { anyOf: [object({ m: { type: 'object' } }), object({ a: integer })] },
  { enum: [{ a: 1 }] },
  object({ 'a.b': text })
])('a value of any schema is drawn, and kept: %j', async (x) => {
  const either = { oneOf: [text, object({ a: integer })] };
  const initial = { x: { a: 1 }, y: 'y' };
  const form = await draw(object({ x, y: text }, { $defs: { either } }), { initial });
  expect(find('[data-schema-error]')).toBeNull();
  expect(screen.getAllByDisplayValue(/^(a: )?1$/)).toHaveLength(1);
  expect(await form.send()).toEqual(initial);
});

test('a $ref to another document is drawn from `schemas`', async () => {
  const schemas = { 'https://example.com/home': object({ city: text }, { required: ['city'] }) };
  const form = await draw(object({ home: { $ref: 'https://example.com/home' } }), { schemas });
  type('home.city', 'Oslo');
  expect(await form.send()).toEqual({ home: { city: 'Oslo' } });
});

const port = (value) => object({ port: { ...integer, default: value } });
const ports = {
  conditions: object(
    { way: { enum: ['web', 'mail'] } },
    {
      if: { properties: { way: { const: 'mail' } }, required: ['way'] },
      then: port(587),
      else: port(443)
    }
  ),
  tags: {
    oneOf: [443, 587].map((value, index) => ({
      allOf: [object({ way: { const: ['web', 'mail'][index] } }), port(value)]
    }))
  }
};

describe.each(Object.entries(ports))('branches by %s that differ in a default', (_, schema) => {
  async function portAfter(form, way) {
    choose('way', way);
    await settle();
    return (await form.send()).port;
  }

  test('each give theirs to a field that nobody touched', async () => {
    const form = await draw(schema);
    for (const [way, expected] of [
      ['web', 443],
      ['mail', 587],
      ['web', 443]
    ])
      expect(await portAfter(form, way)).toBe(expected);
  });

  test.each(['8443', '443'])('leave a typed %s', async (typed) => {
    const form = await draw(schema, { initial: { way: 'web' } });
    type('port', typed);
    expect(await portAfter(form, 'mail')).toBe(+typed);
  });

  test('leave what the data has', async () => {
    const form = await draw(schema, { initial: { way: 'web', port: 443 } });
    expect(await portAfter(form, 'mail')).toBe(443);
  });
});

test('data of a branch that does not apply has a field, as it is submitted', async () => {
  const form = await draw(staff, { initial: { rank: 'adjunct', year: 1999 } });
  expect(control('year').value).toBe('1999');
  expect(await form.send()).toEqual({ rank: 'adjunct', year: 1999 });
  type('year', '');
  expect(await form.send()).toEqual({ rank: 'adjunct' });
});

test('a property that its schema forbids has a field while the data has it', async () => {
  const form = await draw(object({ old: false }), { initial: { old: [1] } });
  expect(await form.submit()).toBe(false);
  type('old', '');
  expect(await form.send()).toEqual({});
});
