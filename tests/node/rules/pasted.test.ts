import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';

const read = async (rules, text) => (await parseForm({ text }, { rules: { text: rules } })).values;

test.each([
  ['email', '\u202asample@example.com\u202c ', 'sample@example.com'],
  ['url', '\u200ehttps://example.com/a\u200b', 'https://example.com/a'],
  ['ip', '\u206610.0.0.1\u2069', '10.0.0.1']
])('%s ignores the invisible marks around pasted text', async (rules, text, value) => {
  expect(await read(rules, text)).toEqual({ text: value });
});

test('an invisible mark inside an address fails', async () => {
  expect(await read('email', 'sam\u200bple@example.com')).toEqual({});
});

test.each(['null', 'undefined'])('%s, as `FormData` spells it, is no tick', async (text) => {
  expect(await read('boolean', text)).toEqual({ text: false });
});
