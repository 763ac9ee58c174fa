import { format } from '@cfworker/json-schema';
import { jsonSchema } from 'formwell/json-schema';
import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { object, text } from '../../support/json-schema.js';

const passes = async (node: object, x: string) =>
  !(await jsonSchema(object({ x: node }))['~standard'].validate({ x })).issues;

test.each([
  ['url', 'url:http,https,ftp', 'https://documentationforourproduct.example.org?x=1', true],
  ['url', 'url:http,https,ftp', `https://${'a'.repeat(60)}.example.org#top`, true],
  ['url', 'url:http,https,ftp', 'ftp://192.168.0.1/a', true],
  ['url', 'url:http,https,ftp', `https://${'a'.repeat(60)} b`, false],
  ['url', 'url:http,https,ftp', 'javascript:alert(1)', false],
  ['email', 'email', 'zoë@bücher.example', true],
  ['email', 'email', 'ada@example', false],
  ['uuid', 'uuid', '123e4567-e89b-12d3-a456-426614174000', true],
  ['ipv4', 'ip:4', '010.0.0.1', false],
  ['ipv6', 'ip:6', '::ffff:1.2.3.4', true]
])('the format %s agrees with the rule %s on %s', async (name, rule, typed, valid) => {
  expect(await passes({ ...text, format: name }, typed)).toBe(valid);
  expect((await parseForm({ x: typed }, { rules: { x: rule } })).valid).toBe(valid);
});

test('data that a rule would have to tidy is not in its format', async () => {
  expect(await passes({ format: 'email' }, '')).toBe(false);
  expect(await passes({ anyOf: [{ format: 'email' }] }, '\u200bada@example.com')).toBe(false);
});

test('the validator keeps its own formats for the rest of the app', async () => {
  const before = { ...format };
  await passes({ format: 'url' }, 'https://example.com');
  expect(format).toEqual(before);
});

test.each([
  ['^\\d{3}\\-\\d{4}$', '555-1234', '5551234'],
  ['^[\\w-.]+\\@x$', 'a-b.c@x', 'a b@x'],
  ['^[a-c\\_\\-\\s]+$', 'a_- b', 'd'],
  ['^{{\\w+}}]$', '{{a}}]', 'a'],
  ['^\\p{L}\\:\\\\-$', 'é:\\-', '1:\\-']
])('the pattern %s needs no u flag', async (pattern, good, bad) => {
  expect([await passes({ pattern }, good), await passes({ pattern }, bad)]).toEqual([true, false]);
  const schema = jsonSchema({ patternProperties: { [pattern]: false } })['~standard'];
  expect((await schema.validate({ [good]: 1 })).issues).toHaveLength(1);
  expect((await schema.validate({ [bad]: 1 })).issues).toBeUndefined();
});

// A pattern that backtracked over text this long would run far past the test's time limit.
const NEAR_MISSES = [
  ...['a', '1', 'a.', 'a-', 'a:', '1,', '/a', '%20', '{a}', '\u0301\u0323'].map((unit) => [
    '',
    unit
  ]),
  ...[' ', '\u200b'].map((unit) => ['a', unit]),
  ...['a@', 'https://', 'https://a/', '{', '#/'].flatMap((start) => [
    [start, 'a'],
    [start, 'a.']
  ]),
  ...['P', '1.', '12:00:00.', '2026-01-01T'].map((start) => [start, '1'])
].map(([start, unit]) => `${start}${unit.repeat(400_000 / unit.length)}\0~`);

test.each(Object.keys(format).filter((name) => name !== 'regex'))(
  'the format %s refuses a long near miss',
  async (name) => {
    for (const typed of NEAR_MISSES) expect(await passes({ format: name }, typed)).toBe(false);
  }
);
