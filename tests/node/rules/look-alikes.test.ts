import { expect, test } from 'vitest';
import { rows, verdict } from '../../support/rules.js';

const INVISIBLE = [
  '\u200b',
  '\u200c\u200d',
  '\u2060 \ufeff',
  '\u00ad',
  '\u3164',
  '\u2800',
  '\0',
  '\ufe0f'
];

test.each(INVISIBLE)('%j is empty', async (text) => {
  expect(await verdict('required', text)).toEqual({ fails: 'required' });
  expect(await verdict('number', text)).toEqual({ value: null });
  expect(await verdict('boolean', text)).toEqual({ value: false });
});

test.each(
  `minlen:8 maxlen:0 pattern:/a/ min:1 gt:1 after:today not-in:a distinct optional required-if:other
  match:other different:other trim lowercase email time`.split(/\s+/)
)('blank text that skips %s comes out empty', async (rules) => {
  for (const blank of [' ', '\n\u200b']) expect(await verdict(rules, blank)).toEqual({ value: '' });
});

test.each(['', 'secret'])('blank text that skips nothing under %j stays', async (rules) => {
  expect(await verdict(rules, ' ')).toEqual({ value: ' ' });
});

test.each(['None', 'nil', 'NULL', 'NaN', 'False', 'f', 'N', '0.0', '０'])(
  '%s is no tick',
  async (text) => {
    expect(await verdict('boolean', text)).toEqual({ value: false });
  }
);

test.each([
  ['email', 'ｎａｍｅ＠ｅｘａｍｐｌｅ．ｃｏｍ', 'name@example.com'],
  ['email', 'name@example。com', 'name@example.com'],
  ['email', 'o’neil@example.com', "o'neil@example.com"],
  ['email', 'น้ำ@example.com', 'น้ำ@example.com'],
  ['url', 'https://my_host.example.com./a,b？', 'https://my_host.example.com./a,b？'],
  ['url', 'http://10.0.0.1:8080', 'http://10.0.0.1:8080'],
  ['lowercase', 'Ann@Example.COM', 'ann@example.com'],
  ['uppercase|in:DE,FR', 'de', 'DE']
])('%s reads %j as %j', async (rules, input, value) => {
  expect(await verdict(rules, input)).toEqual({ value });
});

test.each(
  rows({
    email: ['a—b', 'a‑b', 'a…b', 'aーb', '“a”', '𝐧𝐚𝐦𝐞', 'ﬁona', 'ann١٢', 'a\ufe0fb', 'a，b'].map(
      (name) => `${name}@example.com`
    ),
    url: [
      'https://https://example.com',
      'http://https//example.com',
      'https://example,com',
      'https://example.com,',
      'https://example;com',
      'https://example..com',
      'https://.example.com',
      'https://-example.com',
      'https://example。com',
      'https://ｅxample.com',
      'https://exam\u200bple.com',
      'https://42',
      `https://${'a'.repeat(64)}.com`
    ]
  })
)('%s refuses %j', async (rules, input) => {
  expect(await verdict(rules, input)).toEqual({ fails: rules });
});

test('a tiny number is read as a form of that locale writes it', async () => {
  expect(await verdict('number', '1,5e-7', { locale: 'de' })).toEqual({ value: 1.5e-7 });
});
