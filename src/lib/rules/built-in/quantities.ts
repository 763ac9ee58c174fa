import type { Test, TestResult } from '../check.js';
import { isOnStep, readNumber, readPlain } from '../numbers.js';
import { lengthOf, textOf } from '../../data/text.js';
import { isContainer, isEmpty } from '../../data/values.js';
import { ifFilled, ONE, taking, type BuiltIn, type BuiltIns } from './rule.js';

/** Reads a value as a number and judges that, or fails in words that show what to type. */
const numeric =
  (judge: (number: number) => TestResult, integer?: boolean, plain?: boolean): Test =>
  (value, { locale }) => {
    const text = textOf(value) ?? '';
    const number = readNumber(text, locale, { integer, plain: plain || text !== value });
    if (number !== undefined) return judge(number);
    if (integer) return false;
    const hasTwoReadings = readNumber(text, locale, { plain: true }) !== undefined;
    return { variant: hasTwoReadings ? 'number-ambiguous' : 'number' };
  };

const numberRule = (integer: boolean): BuiltIn =>
  taking(/^(plain)?$/, ([plain]) => {
    const test = numeric((value) => ({ value }), integer, !!plain);
    return (value, scope) => (isEmpty(value) ? { value: null } : test(value, scope));
  });

/** The rules that turn text into a number. */
export const numbers: BuiltIns = { number: numberRule(false), integer: numberRule(true) };

const boundRule = (
  passes: (number: number, ...bounds: number[]) => boolean,
  makesSense: (...bounds: number[]) => boolean = () => true,
  accepts = ONE
): BuiltIn =>
  taking(accepts, (params) => {
    const bounds = params.map((param) => readPlain(param) ?? NaN);
    return (
      !bounds.includes(NaN) &&
      makesSense(...bounds) &&
      ifFilled(numeric((number) => passes(number, ...bounds)))
    );
  });

const lengthRule = (passes: (length: number, limit: number) => boolean): BuiltIn =>
  taking(/^\d+$/, ([limit]) => (value, { hasRows }) => {
    if (!hasRows && isEmpty(value)) return true;
    if (hasRows || Array.isArray(value)) {
      // Rows that are numbered by large ids are an object.
      const count = isContainer(value) ? Object.keys(value).length : 0;
      return passes(count, +limit) || { variant: 'items' };
    }
    const text = textOf(value);
    return text !== undefined && passes(lengthOf(text), +limit);
  });

/** The rules that limit a number or a length. */
export const limits: BuiltIns = {
  min: boundRule((number, min) => number >= min),
  max: boundRule((number, max) => number <= max),
  between: boundRule(
    (number, min, max) => number >= min && number <= max,
    (min, max) => min <= max,
    /^[^,]+,[^,]+$/
  ),
  step: boundRule(isOnStep, (step) => step > 0),
  len: lengthRule((length, limit) => length === limit),
  minlen: lengthRule((length, limit) => length >= limit),
  maxlen: lengthRule((length, limit) => length <= limit)
};
