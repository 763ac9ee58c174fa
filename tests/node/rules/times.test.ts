import { afterEach, expect, test, vi } from 'vitest';
import { parseForm } from 'formwell/server';
import { lastRule, message, rows, verdict } from '../../support/rules.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ['time', '9:05', '09:05'],
  ['time', ' 17:30:00 ', '17:30:00'],
  ['time', '17:30:15.000', '17:30:15'],
  ['time', '5:00 PM', '17:00'],
  ['time', '5:00\u202fp.m.', '17:00'],
  ['time', '5pm', '17:00'],
  ['time', '12:15 am', '00:15'],
  ['time', '12:15 PM', '12:15'],
  ['time', '9.05', '09:05'],
  ['time', '9h05', '09:05'],
  ['time', '٩:٠٥', '09:05'],
  ['time', '０９：０５', '09:05'],
  ['time', ' ', ''],
  ['month', '2026-4', '2026-04'],
  ['month', '2026/12', '2026-12'],
  ['month', '04/2026', '2026-04'],
  ['month', '２０２６年４月', '2026-04'],
  ['month', new Date('2026-04-03'), '2026-04']
])('%s reads %j as %j', async (rules, input, value) => {
  expect(await verdict(rules, input)).toEqual({ value });
});

test.each(
  rows({
    time: [
      '9',
      '905',
      '9:5',
      '24:00',
      '9:60',
      '9:05:60',
      '13:00 PM',
      '0:30 AM',
      '9:05:01.5',
      '9:05Z'
    ],
    month: ['2026', '2026-13', '2026-0', '04/26', '26-04', '2026-04-03', '2026-2026', 'April 2026']
  })
)('%s refuses %j', async (rules, input) => {
  expect(await verdict(rules, input)).toEqual({ fails: rules });
});

test.each([
  ['2026-04-01T10:00:00Z', '2026-05-01T10:00:00Z'],
  ['2026-05-01T11:00:00+02:00', '2026-05-01T10:00:00Z'],
  ['2026-05-02T00:30+0530', '2026-05-01T16:00-04:00'],
  ['2026-05-01 10:00:00.123456+00', '2026-05-01T10:00:00.250Z'],
  ['2026-05-01T09:59', '2026-05-01T10:00:00Z'],
  ['2026-04-30', '2026-05-01T10:00:00Z'],
  ['11:00+02:00', '10:00Z'],
  ['11:00 AM', '1:00 PM'],
  ['2026-04', '2026-05'],
  ['2026-04-30', '2026-05'],
  ['2026-W09', '2026-W10'],
  ['2025-12-28', '2026-W01'],
  ['2026-W53', '2027-01-04'],
  [new Date('2026-05-01T09:00Z'), '2026-05-01T12:00+02:00']
])('%j is before %j', async (early, late) => {
  const passes = async (rules, value, other) =>
    'value' in (await verdict(['optional', rules], value, { others: { other } }));
  expect(await passes('after:other', late, early)).toBe(true);
  expect(await passes('max-date:other', late, early)).toBe(false);
  if (early instanceof Date) return;
  expect(await passes('after:other', early, late)).toBe(false);
  expect(await passes(`before:${late}`.replace(' PM', 'pm'), early, '')).toBe(true);
});

test.each([
  ['2026-05-01T12:00+02:00', '2026-05-01T10:00:00.000Z'],
  ['2026-05-31', '2026-05'],
  ['2025-12-29', '2026-W01'],
  ['2026-01-04', '2026-W01']
])('%j is neither before nor after %j', async (value, other) => {
  const others = { other };
  expect(await verdict('min-date:other|max-date:other', value, { others })).toEqual({ value });
});

test('a year of five digits in the other field does not switch the rule off', async () => {
  const others = { other: '20260-05-01' };
  expect(await verdict('after:other', '2026-06-01', { others })).toEqual({ fails: 'after' });
});

test("the other field's own rules say how it is read", async () => {
  const rules = { from: 'time', to: 'time|after:from' };
  expect((await parseForm({ from: '5pm', to: '9.30' }, { rules })).errors).toEqual({
    to: 'To must be after From'
  });
});

test.each([
  ['2026-05-01', 'today+3d', '2026-05-04'],
  ['2026-05-01', 'today-1d', '2026-04-30'],
  ['2026-12-25', 'today+2w', '2027-01-08'],
  ['2026-03-31', 'today-1m', '2026-02-28'],
  ['2026-01-31', 'today+13m', '2027-02-28'],
  ['2026-05-01', 'today-18y', '2008-05-01'],
  ['2028-02-29', 'today-18y', '2010-02-28'],
  ['2028-02-29', 'today-4y', '2024-02-29']
])('on %s, %s is %s', async (today, param, value) => {
  vi.setSystemTime(new Date(`${today}T23:30`));
  expect(await verdict(`min-date:${param}|max-date:${param}`, value)).toEqual({ value });
  expect(await message(`after:${param}`, value)).toBe(`Field must be after ${value}`);
});

test('whoever was born on 29 February comes of age on 1 March', async () => {
  const rules = 'date|max-date:today-18y';
  vi.setSystemTime(new Date('2026-02-28T12:00'));
  expect(await verdict(rules, '2008-02-29')).toEqual({ fails: lastRule(rules) });
  vi.setSystemTime(new Date('2026-03-01T12:00'));
  expect(await verdict(rules, '2008-02-29')).toEqual({ value: '2008-02-29' });
});

test('against today, a timestamp counts as its local day', async () => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  vi.setSystemTime(new Date('2026-05-01T20:00'));
  const value = new Date().toISOString();
  expect(await verdict('min-date:today|max-date:today', value)).toEqual({ value });
});
