import { lengthOf, textOf } from '../../data/text.js';
import { isContainer, isEmpty } from '../../data/values.js';
import type { Scope } from '../check.js';
import { readOther } from '../conditions.js';
import { isNumberLike, isOnStep, readNumber, readPlain } from '../numbers.js';
import { numeric } from './conversions.js';
import { ifFilled, ONE, passEmpty, SOME, taking, type BuiltIn, type BuiltIns } from './rule.js';

function numberIn(field: string, scope: Scope): number | undefined {
  const other = readOther(field, scope);
  return readNumber(textOf(other) ?? '', scope.locale, { plain: typeof other !== 'string' });
}

type Comparison = (number: number, bound: number) => boolean;

/** A rule with a comparison for each of its parameters, which are numbers or fields. */
const boundRule = (comparisons: Comparison[], variant?: string): BuiltIn =>
  taking(SOME, (params) => {
    const fixed = params.map(readPlain);
    const makesSense =
      params.length === comparisons.length &&
      params.every((param, index) => fixed[index] !== undefined || !isNumberLike(param)) &&
      !(fixed[0]! > fixed[1]!);
    const test = numeric(
      (number, scope) =>
        comparisons.every((passes, index) => {
          const bound = fixed[index] ?? numberIn(params[index], scope);
          // The other field's own rules say whether it may be empty or unreadable.
          return bound === undefined || passes(number, bound);
        }) || { variant }
    );
    return makesSense && ifFilled(test);
  });

const atLeast: Comparison = (number, bound) => number >= bound;
const atMost: Comparison = (number, bound) => number <= bound;

const lengthRule = (passes: (length: number, limit: number) => boolean): BuiltIn =>
  taking(/^\d+$/, ([limit]) => (value, { hasRows }) => {
    if (!hasRows && isEmpty(value)) return passEmpty(value);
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
  min: boundRule([atLeast]),
  max: boundRule([atMost]),
  between: boundRule([atLeast, atMost]),
  gt: boundRule([(number, bound) => number > bound], 'min-exclusive'),
  lt: boundRule([(number, bound) => number < bound], 'max-exclusive'),
  step: taking(ONE, ([param]) => {
    const step = readPlain(param) ?? 0;
    return step > 0 && ifFilled(numeric((number) => isOnStep(number, step)));
  }),
  len: lengthRule((length, limit) => length === limit),
  minlen: lengthRule((length, limit) => length >= limit),
  maxlen: lengthRule((length, limit) => length <= limit)
};
