import { expect, test } from 'vitest';
import { lastRule, post, verdictOnValue } from '../../support/rules.js';

const TEXT_RULES = `email url ip uuid alpha alphanum digits number integer min:0 max:9 between:0,9
  step:1 date after:2000-01-01 before:today min-date:09:00 max-date:2999-01-01 pattern:/./
  time month gt:0 lt:9 file-size-mb:1 accept:*/*`.split(/\s+/);
const OTHER_RULES = `len:3 minlen:3 maxlen:3 in:a not-in:a distinct different:other
  boolean list file trim lowercase uppercase secret optional all`.split(/\s+/);
const RELATIONS = ['required', 'required-if:other,1', 'match:other', 'after:other'];
const EVERY_RULE = [...TEXT_RULES, ...OTHER_RULES, ...RELATIONS];

test.each([...TEXT_RULES, ...OTHER_RULES])('an empty value passes %s', async (rule) => {
  for (const empty of [null, undefined, false, [], '', ' \n']) {
    expect((await verdictOnValue(rule, empty)).fails).toBeUndefined();
  }
});

const ODD = [true, NaN, Infinity, {}, { length: 3 }, Object.create(null), ['1'], new Date(NaN)];

test.each(TEXT_RULES)('a value of the wrong type fails %s', async (rule) => {
  for (const value of ODD) {
    expect(await verdictOnValue(rule, value)).toEqual({ fails: lastRule(rule) });
  }
});

test.each(EVERY_RULE)('%s gives a verdict on a value of any type', async (rule) => {
  for (const value of [...ODD, 1n, [1n, null], [Object.create(null)], new File([], 'a')]) {
    const { fails } = await verdictOnValue(rule, value, { others: { other: value } });
    expect([undefined, lastRule(rule)]).toContain(fails);
  }
});

const megabyteOf = (unit) => unit.repeat(2 ** 20 / unit.length);

// Each is nearly right for some rule, which is what makes a careless expression backtrack.
const LONG_TEXTS = [
  ...[
    'a',
    '1',
    '0',
    'a.',
    '1:',
    '1,11',
    '1 ',
    '\r\n',
    '𝟿',
    'e\u0301',
    '年1',
    '\u0301\u0316',
    '\u200b',
    ':00'
  ].map(megabyteOf),
  `a${megabyteOf(' ')}`,
  `1.${megabyteOf('0')}`,
  `1${megabyteOf(',000')}`,
  `a@${megabyteOf('a-.')}`,
  `http://${megabyteOf('ü字𠮷')}`,
  `http://example.com/${megabyteOf('../%')} `
].map((text) => `${text}!`);

test('every rule gives a verdict on a megabyte of nearly right text', async () => {
  const mustFail = TEXT_RULES.filter((rule) => !rule.startsWith('pattern')).map(lastRule);
  // `boolean` and `list` come last, so that every other rule sees the text.
  const rules = ['all', ...EVERY_RULE.filter((rule) => !/boolean|list/.test(rule)), 'boolean|list'];
  for (const text of LONG_TEXTS) {
    const { fails } = await verdictOnValue(rules, text, { others: { other: text } });
    expect(fails.split(',')).toEqual(expect.arrayContaining(mustFail));
  }
});

test.each([
  ['alpha', 'ж'],
  ['alphanum', 'ж1'],
  ['digits', '1'],
  [`len:${2 ** 19}`, '😀']
])('%s passes a megabyte of %s', async (rule, unit) => {
  expect((await post(rule, megabyteOf(unit))).valid).toBe(true);
});
