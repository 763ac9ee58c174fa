import { screen } from '@testing-library/svelte';
import { de } from 'formwell/locales';
import { createRawSnippet } from 'svelte';
import { expect, test, vi } from 'vitest';
import { choose, control, find, query, settle, type, visit } from '../../support/dom.js';
import { draw, drawn, integer, object, text } from './draw.js';
import Stars from './Stars.svelte';

const titles = (name) => [...control(name).options].map((option) => option.textContent);

test('draws each kind of field, and submits values in the schema’s types', async () => {
  const form = await draw(
    object({
      name: text,
      blank: text,
      age: integer,
      height: { type: 'number' },
      active: { type: 'boolean' },
      level: { enum: [1, 2] },
      days: { type: 'array', items: { enum: [1, 2, 3] } },
      home: object({ city: text }),
      away: object({ city: text }, { required: ['city'] }),
      point: { type: 'array', prefixItems: [integer, text] }
    })
  );
  for (const [name, typed] of Object.entries({
    name: '007',
    age: '42',
    height: '1.8',
    'home.city': 'Oslo',
    'point.0': '3'
  }))
    type(name, typed);
  screen.getByLabelText('Active').click();
  choose('level', '2');
  control('days', '3').click();
  expect(await form.send()).toEqual({
    name: '007',
    age: 42,
    height: 1.8,
    active: true,
    level: 2,
    days: [3],
    home: { city: 'Oslo' },
    point: [3]
  });
});

test.each([
  [{ format: 'email' }, 'email'],
  [{ format: 'uri' }, 'url'],
  [{ format: 'date' }, 'date'],
  [{ format: 'date-time' }, 'datetime-local'],
  [{ format: 'time' }, 'time'],
  [{ writeOnly: true }, 'password'],
  [{ maxLength: 2000 }, 'textarea'],
  [{ format: 'unheard-of' }, 'text']
])('a string with %j is drawn as %s', async (more, expected) => {
  await draw(object({ x: { ...text, ...more } }));
  expect(screen.getByLabelText('X').type).toBe(expected);
});

test('options are named by their titles, or by their values made readable', async () => {
  await draw(
    object({
      rank: { enum: ['tenure_track', 'en-GB'] },
      size: { oneOf: [{ const: 1, title: 'Small' }] },
      sure: { type: ['boolean', 'null'] }
    })
  );
  expect(titles('rank')).toEqual(['Choose…', 'Tenure track', 'en-GB']);
  expect(titles('size')).toEqual(['Choose…', 'Small']);
  expect(titles('sure')).toEqual(['Choose…', 'Yes', 'No']);
});

test('titles and descriptions are labels and hints, and stay text', async () => {
  const [title, description] = ['<b>Name</b> {0}', '<img src=x>'];
  const form = await draw(object({ a: { ...text, title, description } }, { required: ['a'] }));
  await form.submit();
  screen.getByRole('textbox', { name: title, description: `${description} ${title} is required` });
  expect(find('b,img')).toBeNull();
  expect(control('a').required).toBe(true);
});

test('an optional object’s fields are required once something is entered in it', async () => {
  await draw(object({ home: object({ city: text, zip: text }, { required: ['city'] }) }));
  expect(find('[data-required]')).toBeNull();
  await visit('home.zip', '1');
  expect(control('home.city').getAttribute('aria-required')).toBe('true');
});

test('defaults fill what initial lacks, unless they would demand the rest of an optional object', async () => {
  const country = { ...text, default: 'NO' };
  const form = await draw(
    object(
      {
        a: { ...integer, default: 1 },
        b: { ...integer, default: 2 },
        on: { type: 'boolean', default: true },
        version: { const: 3 },
        region: object({ country }),
        home: object({ country, city: text }, { required: ['city'] })
      },
      { required: ['version'] }
    ),
    { initial: { b: 0 } }
  );
  expect(form.modified.current).toBe(false);
  expect(await form.send()).toEqual({
    a: 1,
    b: 0,
    on: true,
    version: 3,
    region: { country: 'NO' }
  });
});

test('a box that had no value and was left alone is left out, and one that was unticked is false', async () => {
  const box = { type: 'boolean' };
  const form = await draw(object({ unset: box, off: box, on: box }), {
    initial: { off: false, on: true }
  });
  screen.getByLabelText('On').click();
  await settle();
  expect(await form.send()).toEqual({ off: false, on: false });
  expect(query(new FormData(form.element))).toBe('unset=&off=false&on=false');
});

test('an initial record comes back whole, with what the form does not draw', async () => {
  const initial = {
    id: 7,
    owner: null,
    note: 'two\nlines',
    ratio: 1.125,
    at: '2030-01-02T03:04:05.678-07:00',
    days: [2, 1],
    home: { city: 'Oslo', geo: [1, 2] },
    rows: [{ id: 'r1', n: 1 }]
  };
  const schema = object({
    note: text,
    ratio: { type: 'number' },
    at: { ...text, format: 'date-time' },
    days: { type: 'array', items: { enum: [2, 1] } },
    home: object({ city: text }),
    rows: { type: 'array', items: object({ n: integer }) }
  });
  const form = await draw(schema, { initial, locale: de });
  expect(control('ratio').value).toBe('1,125');
  expect(form.modified.current).toBe(false);
  expect(await form.send()).toEqual(initial);
});

test('a record that arrives later is shown whole, and edits stay', async () => {
  const schema = object({ a: text, note: text, box: { type: 'boolean' }, tags: { items: text } });
  const form = await draw(schema);
  type('a', 'typed');
  const initial = { a: 'theirs', note: 'two\nlines', box: false, tags: ['x'] };
  await form.change({ initial });
  expect(form.dirty.current).toEqual({ a: true });
  expect(await form.send()).toEqual({ ...initial, a: 'typed' });
});

test('a snippet takes the place of the submit button', async () => {
  const children = createRawSnippet((form) => ({ render: () => `<button>${form().id}</button>` }));
  await draw(object({}), { id: 'Save', children });
  expect(screen.getByRole('button').textContent).toBe('Save');
});

test('an initial value that the schema refuses is shown and reported, not dropped', async () => {
  const schema = object({
    rank: { enum: ['a'] },
    days: { type: 'array', items: { enum: ['a'] } },
    day: { ...text, format: 'date' }
  });
  const form = await draw(schema, { initial: { rank: 'old', days: ['old'], day: 'soon' } });
  expect(await form.submit()).toBe(false);
  expect(Object.keys(form.errors.current).sort()).toEqual(['day', 'days', 'rank']);
  expect([control('rank').value, control('day').value]).toEqual(['old', 'soon']);
});

test('a date and time is typed by the local clock, and submitted with its offset', async () => {
  const form = await draw(object({ at: { ...text, format: 'date-time' } }));
  type(screen.getByLabelText('At'), '2030-06-01T10:30');
  const { at } = await form.send();
  expect(at).toMatch(/^2030-06-01T10:30:00[+-]\d\d:\d\d$/);
  expect(new Date(at)).toEqual(new Date(2030, 5, 1, 10, 30));
  form.reset();
  await settle();
  expect(screen.getByLabelText('At').value).toBe('');
});

test('a format that names a validator runs it, on filled-in values only', async () => {
  const isStaffId = vi.fn((id) => /^S\d+$/.test(id) || 'Start with S');
  const schema = object({ id: { ...text, format: 'staff-id' } });
  const form = await draw(schema, {}, { defaults: { validators: { 'staff-id': isStaffId } } });
  expect(isStaffId).not.toHaveBeenCalled();
  await visit('id', '12');
  expect(form.errors.current).toEqual({ id: 'Start with S' });
  type('id', 'S12');
  expect(await form.send()).toEqual({ id: 'S12' });
});

test('read-only fields cannot be changed, and are submitted', async () => {
  const initial = { email: 'a', box: true, rank: 'a', tags: ['x'] };
  const schema = object({
    email: text,
    box: { type: 'boolean', readOnly: true },
    rank: { enum: ['a', 'b'], readOnly: true },
    tags: { type: 'array', items: text, readOnly: true }
  });
  const form = await draw(schema, { initial, fields: { email: { readonly: true } } });
  screen.getByLabelText('Box').click();
  expect([control('email').readOnly, control('tags.0').readOnly]).toEqual([true, true]);
  expect([...control('rank').options].map(({ disabled }) => disabled)).toEqual([true, false, true]);
  expect(screen.getAllByRole('button')).toHaveLength(1);
  expect(await form.send()).toEqual(initial);
});

test('a component of the app’s own draws a field, in every row too', async () => {
  const rating = { type: 'object', best: 5 };
  const form = await draw(object({ rows: { type: 'array', items: object({ rating }) } }), {
    initial: { rows: [{}] },
    fields: { 'rows.*.rating': { component: Stars } }
  });
  screen.getByLabelText('Rating').click();
  expect(await form.send()).toEqual({ rows: [{ rating: { stars: 5 } }] });
});

test('a layout places the fields, and an error on one that it omits is in the summary', async () => {
  const schema = object({ a: text, b: text, home: object({ city: text }) }, { required: ['b'] });
  const form = await draw(schema, {}, { places: ['home.city', 'a', 'typo'] });
  expect(drawn()).toEqual(['home.city', 'a']);
  expect(find('[data-schema-error]').textContent).toContain('has no property "typo"');
  await form.submit();
  expect(document.activeElement.textContent).toContain('B is required');
});

test('takes the options of createForm and the attributes of a form', async () => {
  const form = await draw(object({ a: text }), {
    class: 'wide',
    rules: { a: 'minlen:2' },
    validate: ({ a }) => (a === 'no' ? { a: 'Not that' } : undefined),
    locale: undefined
  });
  await visit('a', 'n');
  expect(form.errors.current.a).toBe('A must have at least 2 characters');
  type('a', 'no');
  expect(form.errors.current.a).toBe('Not that');
  expect(form.element.className).toBe('wide');

  const onSubmit = vi.fn();
  await form.change({ locale: de, onSubmit });
  type('a', 'yes');
  screen.getByRole('button', { name: 'Absenden' }).click();
  await vi.waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
});
