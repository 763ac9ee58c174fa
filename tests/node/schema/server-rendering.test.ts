import { createForm, inputProps } from 'formwell';
import { fromSchema } from 'formwell/schema';
import { expect, test } from 'vitest';
import { z } from 'zod';

test('a server renders the defaults', () => {
  const schema = z.object({
    seats: z.int().default(2),
    news: z.boolean().default(true),
    day: z.date().default(new Date('2030-01-02'))
  });
  const form = createForm(fromSchema(schema));
  expect(inputProps(form, 'seats').value).toBe('2');
  expect(inputProps(form, 'news').checked).toBe(true);
  expect(inputProps(form, 'day')).toMatchObject({ type: 'date', value: '2030-01-02' });
});

test('it renders no value that the schema marks as secret', () => {
  const schema = z.object({ code: z.string().meta({ writeOnly: true }), note: z.string() });
  const form = createForm({ ...fromSchema(schema), initial: { code: '1', note: '2' } });
  expect(['code', 'note'].map((name) => inputProps(form, name).value)).toEqual([undefined, '2']);
});
