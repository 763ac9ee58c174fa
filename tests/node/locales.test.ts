import * as packs from 'formwell/locales';
import { parseForm } from 'formwell/server';
import { describe, expect, test } from 'vitest';
import { message, verdict } from '../support/rules.js';

const { ar, de, fr, pl, ru } = packs;
const upload = new File(['abc'], 'a.txt');

// A failure for each wording, and what its message must show besides the label.
const FAILURES = [
  ...'required required-if:other required-unless:none'.split(' ').map((rule) => [rule, '']),
  ...'email ip uuid alpha alpha:ascii alphanum alphanum:ascii digits integer not-in:? pattern:/a/'
    .split(' ')
    .map((rule) => [rule, '?']),
  ...'digits len minlen min step'.split(' ').map((rule) => [`${rule}:37`, '1', '37']),
  ...'len minlen'.split(' ').map((rule) => [`list|${rule}:37`, ['a'], '37']),
  ['maxlen:37', 'a'.repeat(38), '37'],
  ['list|maxlen:37', Array(38).fill('a'), '37'],
  ['max:37', '38', '37'],
  ['gt:37', '37', '37'],
  ['lt:37', '37', '37'],
  ['time', '?', '17:30'],
  ['month', '?', '2030-12'],
  ['yes-no', '?'],
  ['between:37,41', '1', '37', '41'],
  ['match:other', '?', 'Other'],
  ['different:other', '2026-05-01', 'Other'],
  ...['after', 'min-date'].map((rule) => [`${rule}:other`, '2026-01-01', 'Other']),
  ...['before', 'max-date'].map((rule) => [`${rule}:other`, '2026-09-01', 'Other']),
  ['url', '?', 'https://'],
  ['ip:6', '?', 'IPv6'],
  ['number', '?', '1234'],
  ['date', '?', '2030'],
  ['in:cat,dog', '?', 'cat, dog'],
  ['list|distinct', ['a', 'a']],
  ['file-size-mb:0', upload, '0'],
  ['accept:.pdf', upload, '.pdf'],
  [() => false, '?']
];

test('there are twelve packs, each named for its tag', () => {
  const tags = 'ar de es fr it ja nl pl pt ru tr zh'.split(' ');
  expect(Object.entries(packs).map(([name, { tag }]) => [name, tag])).toEqual(
    tags.map((tag) => [tag, tag])
  );
});

describe.each(Object.values(packs))('$tag', (pack) => {
  test('words every failure itself, with the label and the parameters', async () => {
    const options = { others: { other: '2026-05-01' }, labels: { field: '$& {0}' } };
    // Whether Arabic has digits of its own depends on the platform's version.
    const tag = `${pack.tag}-u-nu-latn`;
    for (const [rules, input, ...parts] of FAILURES) {
      const words = await message(rules, input, { ...options, locale: { ...pack, tag } });
      for (const part of ['$& {0}', ...parts]) expect(words).toContain(part);
      expect(words.replace('$& {0}', '')).not.toMatch(/[{}]|undefined/);
      expect(words).not.toBe(await message(rules, input, { ...options, locale: tag }));
    }
  });

  test('shows both readings of an ambiguous number', async () => {
    const words = await message('number', '1.234', { locale: { ...pack, tag: 'de' } });
    expect(words).toMatch(/1234.+1,234/);
  });

  test('keeps the placeholders of its other templates', () => {
    for (const key of ['add', 'remove', 'move-up', 'move-down', 'unchosen']) {
      expect(pack.messages[`ui:${key}`]).toContain('{label}');
    }
    const counted = [
      'ui:results',
      'min-exclusive',
      'max-exclusive',
      'unknown-field',
      'limit-bytes'
    ];
    for (const key of counted) expect(pack.messages[key]).toContain('{0}');
  });

  test("words the server's refusal of a post that is too large", async () => {
    const locale = { ...pack, tag: 'en' };
    const limits = { fields: 2 };
    const { formError } = await parseForm(new URLSearchParams('a&b&c'), { locale }, { limits });
    expect(formError).toBe(pack.messages['limit-fields'].replace('{0}', '2'));
  });
});

test.each([
  [ru, { 1: '1 символ', 3: '3 символа', 11: '11 символов', 21: '21 символ', 22: '22 символа' }],
  [pl, { 1: '1 znak', 3: '3 znaki', 12: '12 znaków', 21: '21 znaków', 22: '22 znaki' }],
  [fr, { 1: '1 caractère', 2: '2 caractères', 1000000: '1\u202f000\u202f000 caractères' }],
  [ar, { 1: 'واحدًا بالضبط', 2: 'حرفين بالضبط', 3: 'أحرف بالضبط', 11: 'حرفًا بالضبط' }]
])('$tag has its plural forms', async (locale, endings) => {
  for (const [count, end] of Object.entries(endings)) {
    const words = await message(`len:${count}`, 'abcd', { locale });
    expect(words.slice(-end.length)).toBe(end);
  }
});

test.each(['add', 'remove', 'submit', 'yes', 'no', 'leave', 'choose', 'results'])(
  "a validator named %s does not get a component's word as its message",
  async (name) => {
    const options = { locale: de, validators: { [name]: () => false } };
    expect(await message(name, 'x', options)).toBe('Field ist ungültig');
  }
);

test('a pack reads numbers and dates its own way, and has a word for today', async () => {
  expect(await verdict('number', '1.234,5', { locale: de })).toEqual({ value: 1234.5 });
  expect(await verdict('date', '3.4.2026', { locale: de })).toEqual({ value: '2026-04-03' });
  expect(await message('before:today', '1.1.2999', { locale: de })).toBe(
    'Field muss vor heute liegen'
  );
});

test("a pack with another tag keeps its words, and takes that region's numbers", async () => {
  const locale = { ...de, tag: 'de-CH' };
  expect(await verdict('number', '1.234', { locale })).toEqual({ value: 1.234 });
  expect(await message('min:1.5', '1', { locale })).toBe('Field muss mindestens 1.5 sein');
});

test('a getter switches the language of one definition', async () => {
  let current = de;
  const definition = { validate: () => false, locale: () => current };
  expect((await parseForm({}, definition)).formError).toBe('Das Formular ist ungültig');
  current = undefined;
  expect((await parseForm({}, definition)).formError).toBe('The form is not valid');
});
