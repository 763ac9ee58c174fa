import type { Failure } from '../rules/check.js';
import { equal } from '../data/values.js';
import type { Fault } from './fault.js';
import type { Outline } from './outline.js';
import { unreadNumber } from './read-value.js';
import { choiceTitle } from './titles.js';

type Rule = [rule: string, variant?: string];

/** The rule that words each keyword, with the keyword's limit as its parameter. */
const LIMITS: Record<string, Rule> = {
  minLength: ['minlen'],
  maxLength: ['maxlen'],
  minItems: ['minlen', 'items'],
  maxItems: ['maxlen', 'items'],
  minProperties: ['minlen', 'items'],
  maxProperties: ['maxlen', 'items'],
  minimum: ['min'],
  maximum: ['max'],
  exclusiveMinimum: ['min', 'exclusive'],
  exclusiveMaximum: ['max', 'exclusive'],
  multipleOf: ['step'],
  pattern: ['pattern'],
  formatMinimum: ['min-date'],
  formatMaximum: ['max-date'],
  formatExclusiveMinimum: ['after'],
  formatExclusiveMaximum: ['before']
};

/** The messages that only schemas need. Locale packs have them under the same keys. */
const ENGLISH: Record<string, string | undefined> = {
  blank: '{label} must be left blank',
  'unknown-field': 'The form has no field called {0}'
};

function failure(rule: string, variant?: string, ...params: string[]): Failure {
  return { rule, variant, params, english: ENGLISH[variant ? `${rule}-${variant}` : rule] };
}

const FORMATS = new Map([
  ['email', failure('email')],
  ['uri', failure('url')],
  ['url', failure('url')],
  ['uuid', failure('uuid')],
  ['ipv4', failure('ip', 'version', '4')],
  ['ipv6', failure('ip', 'version', '6')],
  ['date', failure('date')],
  ['time', failure('date', 'native')],
  ['date-time', failure('date', 'native')]
]);

function wrongType({ types }: Outline, value: unknown, locale: string | undefined): Failure {
  const takesNumbers = types.includes('integer') || types.includes('number');
  return takesNumbers && !types.includes('string') && typeof value !== 'object'
    ? unreadNumber(types, `${value}`, locale)
    : failure('invalid');
}

function notAmong(allowed: unknown[], { choices }: Outline, value: unknown): Failure {
  // A box that has to be ticked.
  if (value === false && equal(allowed, [true])) return failure('required');
  const titles = allowed
    .filter((one) => one !== null && one !== '')
    .map((one) => choiceTitle(choices?.find(({ value }) => equal(value, one)) ?? { value: one }));
  return titles.length ? { rule: 'in', params: titles } : failure('blank');
}

/** A fault as the failure of one of the form's own rules, so that the form's messages word it. */
export function toFailure(
  { keyword, limit, path }: Fault,
  outline: Outline,
  value: unknown,
  locale: string | undefined
): Failure {
  // The form itself has fields, which nobody would call items.
  if (keyword.endsWith('Properties') && !path.length) return failure('invalid');
  if (Object.hasOwn(LIMITS, keyword)) {
    const [rule, variant] = LIMITS[keyword];
    return failure(rule, variant, `${limit}`);
  }
  if (keyword === 'unknown') return failure('unknown-field', undefined, path.join('.'));
  if (keyword === 'false') return failure(path.length ? 'blank' : 'invalid');
  if (keyword === 'propertyNames') return failure('invalid');
  // A blank row is `null`.
  if (keyword === 'required' || (value == null && path.length)) return failure('required');
  if (keyword === 'type') return wrongType(outline, value, locale);
  if (keyword === 'format') return FORMATS.get(`${limit}`) ?? failure('pattern');
  if (keyword === 'enum') return notAmong(limit as unknown[], outline, value);
  if (keyword === 'const') return notAmong([limit], outline, value);
  if (keyword === 'uniqueItems') return failure('distinct');
  return failure(keyword === 'not' && typeof value !== 'object' ? 'not-in' : 'invalid');
}
