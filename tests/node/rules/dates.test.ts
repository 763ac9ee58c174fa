import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { lastRule, verdict } from '../../support/rules.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ['2024-02-29', undefined, '2024-02-29'],
  ['2000-02-29', undefined, '2000-02-29'],
  ['0050-01-01', undefined, '0050-01-01'],
  [' 2026/4/3 ', undefined, '2026-04-03'],
  ['2026. 4. 3.', undefined, '2026-04-03'],
  ['２０２６年４月３日', undefined, '2026-04-03'],
  ['٢٠٢٦-٠٤-٠٣', undefined, '2026-04-03'],
  ['3.4.2026', 'de', '2026-04-03'],
  ['2026-04-03', 'de', '2026-04-03'],
  ['03/04/2026', 'en-US', '2026-03-04'],
  ['03/04/2026', 'en-GB', '2026-04-03'],
  ['  ', undefined, ''],
  [new Date('2026-04-03'), undefined, '2026-04-03']
])('date reads %j (%s) as %j', async (input, locale, value) => {
  expect(await verdict('date', input, { locale })).toEqual({ value });
});

test.each([
  ['2023-02-29', undefined],
  ['1900-02-29', undefined],
  ['2026-04-31', undefined],
  ['2026-13-01', undefined],
  ['2026-00-10', undefined],
  ['2026-04/03', undefined],
  ['2026-04', undefined],
  ['20260403', undefined],
  ['2026-04-03T10:00', undefined],
  ['April 3, 2026', undefined],
  ['03/04/2026', undefined],
  ['31/12/2026', undefined],
  ['31/12/2026', 'en-US'],
  ['03/04/2026', 'ja'],
  ['03/04/2026', 'qaa'],
  ['3.4.26', 'de'],
  ['26-04-03', 'sv'],
  [new Date(NaN), undefined]
])('date refuses %j (%s)', async (input, locale) => {
  expect(await verdict('date', input, { locale })).toEqual({ fails: 'date' });
});

test('a date as Intl writes it is read as the same day', async () => {
  const locales =
    'en en-GB en-CA de fr nl pl sl hr hu bg ru tr ar ar-EG fa he bn my th ja zh ko sv';
  const days = fc.date({ min: new Date('1000'), max: new Date('9999'), noInvalidDate: true });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...locales.split(' ')), days, async (locale, day) => {
      const text = day.toLocaleDateString(locale, { calendar: 'gregory', timeZone: 'UTC' });
      expect(await verdict('date', text, { locale })).toEqual({ value: day.toJSON().slice(0, 10) });
    }),
    { seed: 4, numRuns: 500 }
  );
});

test.each([
  ['date|after:start', '2026-05-01', '2026-05-01', false],
  ['date|after:start', '2026-05-02', '2026-05-01', true],
  ['date|min-date:start', '2026-05-01', '2026-05-01', true],
  ['date|min-date:start', '30.4.2026', '1.5.2026', false],
  ['before:start', '9.5.2026', '10.5.2026', true],
  ['before:start', '2026-05-01', new Date('2026-05-01'), false],
  ['max-date:start', '2026-05-01', '2026-05-01', true],
  ['max-date:start', '2026-05-02', '2026-05-01', false],
  ['after:start', '2026-05-01', '', true],
  ['after:start', '2026-05-01', 'soon', true],
  ['after:start', 'soon', '2026-05-01', false],
  ['after:start', '10:00', '9:30', true],
  ['after:start', '00:00', '00:00:00', false],
  ['after:start', '10:00', '2026-05-01', false],
  ['after:start', '2026-05-01T09:01', '2026-05-01T09:00', true],
  ['after:start', '2026-05-02T08:00', '1.5.2026 9:00', true],
  ['after:2026-05-01', '2026-05-01T23:59', '', false],
  ['max-date:2026-05-01', '2026-05-01T23:59', '', true],
  ['min-date:2026-05-01T09:00', '2026-05-01T08:59:59', '', false],
  ['before:17:30', '17:29:59.5', '', true],
  ['before:17:30', '2026-05-01T17:30', '', false],
  ['min-date:09:00', '24:00', '', false],
  ['date|before:today', '2999-01-01', '', false]
])('%s on %j, with a start of %j, passes: %s', async (rules, input, start, passes) => {
  const { fails } = await verdict(rules, input, { others: { start }, locale: 'de' });
  expect(fails).toBe(passes ? undefined : lastRule(rules));
});

test.each([
  ['Pacific/Auckland', '2026-05-02'],
  ['Pacific/Honolulu', '2026-04-30']
])('today and a Date go by the local day in %s', async (zone, value) => {
  vi.stubEnv('TZ', zone);
  vi.setSystemTime(new Date(`${value}T${zone.endsWith('land') ? '00:30' : '23:30'}`));
  expect(await verdict('min-date:today|max-date:today', value)).toEqual({ value });
  expect(await verdict('after:today', value)).toEqual({ fails: 'after' });
  expect(await verdict('date', new Date())).toEqual({ value });
});
