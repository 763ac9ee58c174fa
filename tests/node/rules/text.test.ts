import { expect, test } from 'vitest';
import { lastRule, rows, verdict } from '../../support/rules.js';

const UUID = '123e4567-e89b-12d3-a456-426614174000';

test.each(
  rows({
    required: ['0', 'false', ' a '],
    email: [
      'ann+news@mail.example.museum',
      "o'neil@example.com",
      'ann@bücher.example',
      'ANN.B@EXAMPLE.CO.UK',
      '用户@例子.中国',
      'डाक@उदाहरण.भारत',
      'a@163.com',
      'a@example.xn--p1ai'
    ],
    url: [
      'http://localhost:5173/back',
      'HTTPS://EXAMPLE.COM',
      'https://bücher.example/ü?q=1#top',
      'http://[::1]:8080',
      'https://ann:pw@example.com'
    ],
    'url:ftp': ['ftp://example.com/a'],
    'url:WSS,git+ssh': ['wss://example.com', 'git+ssh://git@example.com/a.git'],
    ip: ['10.0.0.1', '::1'],
    'ip:4': ['0.0.0.0', '255.255.255.255', '199.249.100.99'],
    'ip:6': ['::', '2001:DB8::8a2e:370:7334', '1:2:3:4:5:6:7:8', '::ffff:10.0.0.1'],
    uuid: [UUID, UUID.toUpperCase(), '00000000-0000-0000-0000-000000000000'],
    alpha: ['Жанна', 'हिन्दी', 'Zoe\u0308', '山田', 'علی\u200cرضا'],
    'alpha:ascii': ['Zoe'],
    alphanum: ['2B', 'Ж٤'],
    'alphanum:ascii': ['R2d2'],
    digits: ['0', '1'.repeat(2000)],
    'digits:6': ['004217'],
    'minlen:8': ['00000001', '       a'],
    'maxlen:3': ['😀😀😀', 'a\nb', '999'],
    'len:2': ['ab', '𠮷田'],
    'in:09:00,17:30': ['17:30'],
    'not-in:admin,root': ['roots', 'ann'],
    'pattern:/^a/i': ['Ab '],
    'pattern:/\\d/': ['a1b']
  })
)('%s passes %j as it is', async (rules, input) => {
  expect(await verdict(rules, input)).toEqual({ value: input });
});

test.each(
  rows({
    required: ['', '   ', '\u00a0\n\u3000', undefined, null],
    email: [
      'ann@example',
      'ann@example..com',
      'ann@example.com, bo@example.com',
      'ann@example.com\nbo@example.com',
      'ann@example.com.',
      'ann@example.c',
      'ann@-example.com',
      'ann@example-.com',
      'ann@exa_mple.com',
      'ann@10.0.0.12',
      'ann@[10.0.0.1]',
      '"ann"@example.com',
      'Ann <ann@example.com>',
      'mailto:ann@example.com',
      '.ann@example.com',
      'ann.@example.com',
      'a..b@example.com',
      'a@b@example.com',
      'an\u200bn@example.com',
      `${'a'.repeat(65)}@example.com`,
      `a@${'example.'.repeat(32)}com`
    ],
    url: [
      'example.com',
      'javascript:void(0)',
      'javascript://example.com/%0Aalert(1)',
      'ftp://example.com',
      '//example.com',
      'http:example.com',
      'http:///example.com',
      'http://\\example.com',
      'http://',
      'http://example.com:99999',
      'http://exa\nmple.com',
      'http://example.com/a b'
    ],
    'url:ftp': ['https://example.com', 'sftp://example.com'],
    'url:file': ['file:///notes.txt'],
    ip: ['10.0.0.256', '10.0.0', '10.0.0.1.', '010.0.0.1', '10.0.0.1/8', '١.١.١.١', '12345'],
    'ip:4': ['::1'],
    'ip:6': ['10.0.0.1', '1::2::3', '[::1]', '::1]/[', 'fe80::1%eth0', '::ffff:10.0.0.01'],
    uuid: [UUID.slice(1), UUID.replaceAll('-', ''), `{${UUID}}`, UUID.replace('e', 'g')],
    alpha: ['R2', 'Ann Lee', "O'Neil", '😀', '\u200ca'],
    'alpha:ascii': ['Zoë', '\u212a'],
    alphanum: ['a_b', '½'],
    'alphanum:ascii': ['é1', '１'],
    digits: ['-1', '1.0', '1 2', '1e3', '²'],
    'digits:6': ['4217', '1234567'],
    'minlen:8': ['9', '😀😀😀😀'],
    'maxlen:3': ['abcd', 'abc '],
    'len:2': ['abc', 'a'],
    'in:cat,dog': ['Cat', 'cat,dog', 'constructor'],
    'in:1,2': ['01'],
    'not-in:admin,root': ['root', ' root '],
    'pattern:/^a$/': ['A', ' a']
  })
)('%s refuses %j', async (rules, input) => {
  expect(await verdict(rules, input)).toEqual({ fails: lastRule(rules) });
});

test.each([
  ['required|email', ' ann@example.com ', 'ann@example.com'],
  ['email', '', ''],
  ['email', '  ', ''],
  ['url', '\thttps://example.com\n', 'https://example.com'],
  ['ip', ' ::1 ', '::1'],
  ['uuid', `${UUID}\u00a0`, UUID],
  ['alpha|len:3', ' Ann ', 'Ann'],
  ['digits:4', ' ００４２ ', '0042'],
  ['digits', '۰۹۱۲', '0912'],
  ['trim', '  a b ', 'a b']
])('%s turns %j into %j', async (rules, input, value) => {
  expect(await verdict(rules, input)).toEqual({ value });
});

test('a regular expression with a g or y flag gives the same verdict every time', async () => {
  for (const rules of [/a/g, /a/y, 'pattern:/a/g']) {
    expect(await verdict([rules, rules, rules], 'a')).toEqual({ value: 'a' });
    expect(await verdict(rules, 'b')).toEqual({ fails: 'pattern' });
  }
});
