import { createForm, createList, inputProps } from 'formwell';
import { fromSchema } from 'formwell/schema';
import { parseForm } from 'formwell/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { control, mount, settle, type, visit } from '../../support/dom.js';

const zod = (shape, options = {}) => fromSchema(z.object(shape), options);

test('defaults fill the page under what initial gives, and are no edits', async () => {
  const form = mount(
    '<input name="seats"><input name="room.floor"><input type="checkbox" name="news">',
    {
      ...zod({
        seats: z.int().default(2),
        room: z.object({ floor: z.int().default(1) }),
        news: z.boolean().default(true)
      }),
      initial: { seats: 4 }
    }
  );
  const shown = () => [
    control('seats').value,
    control('room.floor').value,
    control('news').checked
  ];
  expect(shown()).toEqual(['4', '1', true]);
  expect(form.modified.current).toBe(false);
  control('news').click();
  type('seats', '');
  expect(await form.send()).toEqual({ seats: 2, room: { floor: 1 }, news: false });
  form.reset();
  expect(shown()).toEqual(['4', '1', true]);
});

test('a default that is made anew differs from form to form', () => {
  let last = 0;
  const definition = zod({ id: z.int().default(() => ++last) });
  const [one, other] = [1, 2].map(() => createForm(definition).values.current.id);
  expect(one).not.toBe(other);
});

test('a new row starts from the defaults', () => {
  const row = z.object({ item: z.string(), qty: z.int().default(1) });
  const form = mount('', zod({ rows: z.array(row) }));
  const rows = createList(form, 'rows');
  rows.append();
  rows.append({ item: 'Tea' });
  expect(form.values.current.rows).toEqual([{ qty: 1 }, { item: 'Tea', qty: 1 }]);
});

test('the schema’s words win over HTML constraints, which still count', async () => {
  const form = mount(
    '<input name="mail" type="email"><input name="name" required><input name="code" minlength="3">',
    {
      ...zod({ mail: z.email('Odd address'), name: z.string().min(1, 'Who?'), code: z.string() })
    }
  );
  await visit('mail', 'ada');
  await visit('code', 'a');
  await form.submit();
  expect(form.errors.current).toEqual({
    mail: 'Odd address',
    name: 'Who?',
    code: 'Code must have at least 3 characters'
  });
});

test('only the schema’s output is submitted', async () => {
  const schema = z
    .object({ mail: z.string(), nick: z.string().optional() })
    .transform(({ mail, ...rest }) => ({ to: mail, ...rest }));
  const form = mount(
    '<input name="mail" type="email" value="a@example.com"><input name="nick"><input name="x" required value="1">',
    fromSchema(schema, { rules: { nick: 'optional|alpha' } })
  );
  expect(await form.send()).toStrictEqual({ to: 'a@example.com' });
});

test.each(['date', 'datetime-local', 'text', 'hidden'])(
  'a Date in a %s input that is not edited is submitted and posted as it was',
  async (kind) => {
    const initial = { at: new Date('2026-11-01T23:30:45.678Z'), day: new Date('2026-05-01') };
    const definition = zod({ at: z.date(), day: z.date() });
    const form = mount(`<input name="at" type="${kind}"><input name="day" type="${kind}">`, {
      ...definition,
      initial
    });
    expect(await form.send()).toEqual(initial);
    expect((await parseForm(form.onSubmit.mock.lastCall[1].formData, definition)).values).toEqual(
      initial
    );
  }
);

test('an edited day is midnight in UTC, and an edited time is posted with its zone', async () => {
  const form = mount('<input name="at" type="datetime-local"><input name="day" type="date">', {
    ...zod({ at: z.date(), day: z.date() }),
    initial: { at: new Date(5), day: new Date(5) }
  });
  type('at', '2030-01-02T10:00');
  type('day', '2030-01-02');
  const at = new Date(2030, 0, 2, 10);
  expect(await form.send()).toEqual({ at, day: new Date('2030-01-02') });
  expect(form.onSubmit.mock.lastCall[1].formData.get('at')).toBe(at.toISOString());
});

test.each([
  [z.int().min(1).max(9), { type: 'number', required: true, min: 1, max: 9, step: 1 }],
  [z.int().positive().default(1), { type: 'number', min: 1, step: 1 }],
  [z.number().nullable(), { type: 'number', step: 'any' }],
  [z.date(), { type: 'date', required: true }],
  [z.iso.date().optional(), { type: 'date' }],
  [z.boolean(), { type: 'checkbox' }],
  [z.literal(true), { type: 'checkbox', required: true }],
  [z.string(), {}],
  [z.string().min(2), { required: true, minlength: 2 }],
  [z.email(), { required: true, inputmode: 'email' }],
  [z.string().meta({ format: 'password' }), { type: 'password' }],
  [
    z.array(z.file().mime(['image/png', 'image/gif'])),
    { type: 'file', multiple: true, accept: 'image/png,image/gif' }
  ]
])('inputProps gives the kind and the constraints: %#', (x, expected) => {
  expect(inputProps(createForm(zod({ x })), 'x')).toEqual({ name: 'x', ...expected });
});

test('no field of an optional object is required of the browser', () => {
  const form = createForm(zod({ to: z.object({ city: z.string().min(1) }).optional() }));
  expect(inputProps(form, 'to.city').required).toBeUndefined();
});

test('a title is the label, in rows too', async () => {
  const row = z.object({ qty: z.int().meta({ title: 'Amount' }) });
  const form = mount('<input name="rows.0.qty">', zod({ rows: z.array(row) }));
  await form.submit();
  expect(form.errors.current).toEqual({ 'rows.0.qty': 'Amount is required' });
});

test('development warns of a control that the schema lacks, and of no other', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  mount(
    '<input name="n" type="number"><input name="ok" type="checkbox"><input name="emial">',
    zod({ n: z.int(), ok: z.boolean(), email: z.string() })
  );
  await settle();
  expect(warn.mock.calls.map(([text]) => text)).toEqual([expect.stringMatching(/"emial".*schema/)]);
});
