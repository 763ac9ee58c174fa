import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lastRule, rows, verdict } from '../../support/rules.js';

test.each([
  ['integer|min:18', '30', undefined, 30],
  ['integer', '', undefined, null],
  ['number', '  ', undefined, null],
  ['integer', '４２', undefined, 42],
  ['integer', '٤٢', undefined, 42],
  ['integer', '𝟗𝟘𝟷', undefined, 901],
  ['integer', ' +007 ', undefined, 7],
  ['integer', '5.00', undefined, 5],
  ['integer', '1,000', undefined, 1000],
  ['integer', '9007199254740991', undefined, 9007199254740991],
  ['number', '1,234.5', undefined, 1234.5],
  ['number', '1.234', undefined, 1.234],
  ['number', '.5', undefined, 0.5],
  ['number', '1e3', undefined, 1000],
  ['number', '\u22125', undefined, -5],
  ['number', '－１，２３４．５', 'ja', -1234.5],
  ['number', '1,5', 'de', 1.5],
  ['number', ',5', 'de', 0.5],
  ['number', '1.234,5', 'de', 1234.5],
  ['number', '1.234.567', 'de', 1234567],
  ['number', '1.5', 'de', 1.5],
  ['number', '0.234', 'de', 0.234],
  ['number', '1234.567', 'de', 1234.567],
  ['number', 1.234, 'de', 1.234],
  ['number:plain', '1.234', 'de', 1.234],
  ['integer', '1.234', 'de', 1234],
  ['integer', '1.000', 'de', 1000],
  ['integer', '1.000', 'de-AT', 1000],
  ['integer:plain', '1.000', 'de', 1],
  ['number', '1 234,5', 'fr', 1234.5],
  ['number', '1\u202f234,5', 'fr', 1234.5],
  ['number', '1.234', 'fr', 1.234],
  ['number', "1'234.5", 'de-CH', 1234.5],
  ['number', '1’234.5', 'de-CH', 1234.5],
  ['number', '12,34,567', 'en-IN', 1234567],
  ['number', '1,234,567', 'hi', 1234567],
  ['number', '\u061c-١٬٢٣٤٫٥', 'ar-EG', -1234.5],
  ['number', '1,234.5', 'qaa', 1234.5],
  ['number', '1,234.5', 'ar-EG', 1234.5],
  ['number', '1434', 'en-US-u-va-posix', 1434],
  ['number|between:1,5', '5', undefined, 5],
  ['number|between:-1.5,5', '-1.5', undefined, -1.5],
  ['number|min:0|max:0', '0', undefined, 0],
  ['number|step:0.01', '19.99', undefined, 19.99],
  ['number|step:0.1', '-0.3', undefined, -0.3],
  ['number|step:1e-7', '0.0000003', undefined, 3e-7],
  ['number|step:0.01', '1234567890123.45', undefined, 1234567890123.45],
  ['number|in:1.50,2', '1,5', 'de', 1.5],
  ['min:9', '10', undefined, '10'],
  ['max:2', '1,5', 'de', '1,5']
])('%s reads %j (%s) as %j', async (rules, input, locale, value) => {
  expect(await verdict(rules, input, { locale })).toEqual({ value });
});

test.each(
  rows({
    number: [
      ...['12abc', '0x10', '0b1', 'Infinity', 'NaN', '1e999', '1e', '-', '.', '--1', '1-', '1_000'],
      ...['1,5', '1,23', '0,123', '1234,567', '12,34,567', '1,234 567', '1.234,5', '1.2.3', '1 2'],
      ...['10²', '½', '①', '5%', '$5', '(5)']
    ],
    'number:plain': ['1,234', '1 234'],
    integer: ['1.5', '9007199254740993', '1.000', '1.00000000000000000001', '1e-1'],
    'integer:plain': ['1.5'],
    'integer|min:18': ['9'],
    'number|max:10': ['10.5'],
    'number|min:1': ['0'],
    'number|between:1,5': ['0.99', '5.01'],
    'number|step:0.01': ['0.075', '1.0000000001'],
    'number|step:2': ['9007199254740991'],
    'number|not-in:0': ['0.0'],
    'min:3': ['abcd', '2'],
    'max:3': ['ab', '10'],
    'step:5': ['x', '12']
  })
)('%s refuses %j in English', async (rules, input) => {
  expect(await verdict(rules, input)).toEqual({ fails: lastRule(rules) });
});

test.each([
  ['number', '1.234', 'de'],
  ['number', '-12.000', 'es'],
  ['number', '1.234', 'de-AT'],
  ['number', '1,234.5', 'de'],
  ['number', '1.23,4', 'de'],
  ['integer', '1,000', 'de'],
  ['integer', '1.000', 'fr'],
  ['max:5000', '1.234', 'de']
])('%s does not guess at %j in %s', async (rules, input, locale) => {
  expect(await verdict(rules, input, { locale })).toEqual({ fails: lastRule(rules) });
});

const LOCALES =
  `en en-IN en-ZA de de-AT de-CH fr fr-CH fr-CA es es-MX it it-CH nl pl pt pt-PT ru uk tr
  sv fi nb lt sl eu hu cs el he ar ar-EG ar-MA ar-SA fa ur ps hi bn mr ne ta my th km ja zh ko id vi`.split(
    /\s+/
  );
const SYSTEMS = 'latn arab arabext khmr deva beng thai mymr tibt fullwide mathbold adlm'.split(' ');

const locales = fc.oneof(
  fc.constantFrom(...LOCALES),
  fc
    .tuple(fc.constantFrom(...LOCALES), fc.constantFrom(...SYSTEMS))
    .map((tag) => tag.join('-u-nu-'))
);
const wholes = fc
  .tuple(fc.integer({ min: -1e12, max: 1e12 }), fc.integer({ min: 0, max: 11 }))
  .map(([number, dropped]) => Math.trunc(number / 10 ** dropped) || 0);
const RUNS = { seed: 2, numRuns: 3000 };

test('a number as Intl writes it is read rightly, unless it has two readings', async () => {
  const places = fc.integer({ min: 0, max: 4 });
  await fc.assert(
    fc.asyncProperty(
      locales,
      wholes,
      places,
      fc.boolean(),
      async (locale, whole, n, useGrouping) => {
        const number = whole / 10 ** n;
        const text = number.toLocaleString(locale, { useGrouping, maximumFractionDigits: 4 });
        const result = await verdict('number', text, { locale });
        const hasTwoReadings = /^\P{Nd}*\p{Nd}{1,3}[.．]\p{Nd}{3}$/u.test(text) && number % 1 === 0;
        // Some locales write borrowed digits with an Arabic comma, which may group or start a fraction.
        const isUnsure = hasTwoReadings || text.includes('،');
        expect(result).toEqual(isUnsure ? { fails: 'number' } : { value: number });
      }
    ),
    RUNS
  );
});

test('a whole number as Intl writes it is always read rightly as an integer', async () => {
  await fc.assert(
    fc.asyncProperty(locales, wholes, async (locale, value) => {
      expect(await verdict('integer', value.toLocaleString(locale), { locale })).toEqual({ value });
    }),
    RUNS
  );
});

test('the plain spelling of any number is read rightly or refused, in any locale', async () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    wholes.map((whole) => whole / 1000)
  );
  await fc.assert(
    fc.asyncProperty(locales, numbers, async (locale, number) => {
      const value = number || 0;
      expect(await verdict('number:plain', `${value}`, { locale })).toEqual({ value });
      expect([{ value }, { fails: 'number' }]).toContainEqual(
        await verdict('number', `${value}`, { locale })
      );
    }),
    RUNS
  );
});

test('a step is free of binary rounding', async () => {
  const counts = fc.integer({ min: -1e9, max: 1e9 });
  const sizes = fc.integer({ min: 1, max: 25 });
  await fc.assert(
    fc.asyncProperty(counts, sizes, fc.nat(12), async (count, size, places) => {
      const result = await verdict(`step:${size}e-${places}`, `${count}e-${places}`);
      expect('value' in result).toBe(count % size === 0);
    }),
    { seed: 3, numRuns: 500 }
  );
});
