import { isoOf, isTicked, readYesNo, textOf } from '../../data/text.js';
import { isContainer, isEmpty } from '../../data/values.js';
import type { Scope, Test, TestResult } from '../check.js';
import { dateAsText, readDate, readMonth, readTime } from '../dates.js';
import { readNumber } from '../numbers.js';
import { formats } from './formats.js';
import { bare, ifFilled, NONE, taking, type BuiltIn, type BuiltIns } from './rule.js';

/** Reads a value as a number and judges that, or fails in words that show what to type. */
export const numeric =
  (judge: (number: number, scope: Scope) => TestResult, integer?: boolean, plain?: boolean): Test =>
  (value, scope) => {
    if (Number.isFinite(value) && !integer) return judge(value as number, scope);
    const text = textOf(value) ?? '';
    const number = readNumber(text, scope.locale, { integer, plain: plain || text !== value });
    if (number !== undefined) return judge(number, scope);
    if (integer) return false;
    const hasTwoReadings = readNumber(text, scope.locale, { plain: true }) !== undefined;
    return { variant: hasTwoReadings ? 'number-ambiguous' : 'number' };
  };

const numberRule = (integer: boolean): BuiltIn =>
  taking(/^(plain)?$/, ([plain]) => {
    const test = numeric((value) => ({ value }), integer, !!plain);
    return (value, scope) => (isEmpty(value) ? { value: null } : test(value, scope));
  });

/** A rule that reads text, or the part of a date object from `start` to `end` of its ISO spelling. */
const calendarRule = (
  read: (text: string, locale: string | undefined) => string | undefined,
  start: number,
  end: number
): BuiltIn =>
  bare(
    ifFilled((value, { locale }) => {
      const iso = value instanceof Date ? dateAsText(value) : isoOf(value);
      const text = iso?.includes('-') ? iso.slice(start, end) : (iso ?? textOf(value));
      const result = read(text ?? '', locale);
      return !!result && { value: result };
    })
  );

const modifier = (change: (text: string) => string): BuiltIn =>
  bare(ifFilled((value) => typeof value !== 'string' || { value: change(value) }));

/** The rules that may pass a value on in another form. */
export const conversions: BuiltIns = {
  ...formats,
  number: numberRule(false),
  integer: numberRule(true),
  date: calendarRule(readDate, 0, 10),
  month: calendarRule(readMonth, 0, 7),
  time: calendarRule(readTime, 11, 16),
  trim: modifier((text) => text.trim()),
  lowercase: modifier((text) => text.toLowerCase()),
  uppercase: modifier((text) => text.toUpperCase()),
  list: bare((value, { hasRows }) => {
    if (!isContainer(value)) return { value: isEmpty(value) ? [] : [value] };
    if (hasRows || !Array.isArray(value)) return hasRows;
    // A post cannot tell a blank item from the hidden filler before a group, so neither side does.
    const first = value.findIndex((item) => item !== '');
    return !first || { value: first < 0 ? [] : value.slice(first) };
  }),
  boolean: taking(NONE, (_, earlier) => (value, scope) => {
    if (isEmpty(value)) return { value: false };
    if (typeof value === 'object') return false;
    if (isTicked(value)) return { value: true };
    // An earlier `required` took "false" for filled-in text.
    const unmet = earlier.find(
      ({ rule, test }) => rule.startsWith('required') && test?.(false, scope) === false
    );
    return unmet ? { rule: unmet.rule, params: unmet.params } : { value: false };
  }),
  'yes-no': bare((value) => {
    if (isEmpty(value)) return { value: null };
    const answer = typeof value === 'object' ? undefined : readYesNo(String(value));
    return answer !== undefined && { value: answer };
  })
};
