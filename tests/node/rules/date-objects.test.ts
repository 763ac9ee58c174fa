import { parseDate, parseDateTime, parseTime, parseZonedDateTime } from '@internationalized/date';
import { fromSchema } from 'formwell/schema';
import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { verdictOnValue } from '../../support/rules.js';

const day = parseDate('2026-05-01');
const local = parseDateTime('2026-05-01T09:30');
const zoned = parseZonedDateTime('2026-05-01T01:30[Europe/Paris]');
const time = parseTime('09:30');

test.each([
  ['date', day, '2026-05-01'],
  ['date', zoned, '2026-05-01'],
  ['month', day, '2026-05'],
  ['time', local, '09:30'],
  ['time', time, '09:30:00']
])('%s reads the date object %s', async (a, value, expected) => {
  expect((await parseForm({ a: value }, { rules: { a } })).values).toEqual({ a: expected });
});

test.each([
  ['min-date:2026-05-01', day, undefined],
  ['after:2026-05-01', local, 'after'],
  ['max-date:09:00', time, 'max-date'],
  ['after:other', day, 'after'],
  ['date', time, 'date'],
  ['date', new URL('http://localhost/'), 'date']
])('%s on %s fails as %s', async (rule, value, fails) => {
  expect((await verdictOnValue(rule, value, { others: { other: zoned } })).fails).toBe(fails);
});

test('a zoned moment is an instant, as an object and as the text that is posted for it', async () => {
  for (const a of [zoned, `${zoned}`]) {
    const rules = { a: '', b: 'after:a' };
    const verdicts = ['23:29', '23:31'].map(
      async (clock) => (await parseForm({ a, b: `2026-04-30T${clock}Z` }, { rules })).valid
    );
    expect(await Promise.all(verdicts)).toEqual([false, true]);
    expect((await parseForm({ a }, fromSchema(z.object({ a: z.date() })))).values).toEqual({
      a: zoned.toDate()
    });
  }
});

test('a schema gets a date object as the type that it takes', async () => {
  const schema = z.object({ a: z.date(), b: z.iso.date(), c: z.custom() });
  expect((await parseForm({ a: day, b: day, c: day }, fromSchema(schema))).values).toStrictEqual({
    a: new Date('2026-05-01'),
    b: '2026-05-01',
    c: day
  });
});
