import type { Check, Scope } from '../check.js';
import { isTicked } from '../../data/text.js';
import { isContainer, isEmpty, own } from '../../data/values.js';
import { date } from './calendar.js';
import { formats } from './formats.js';
import { numbers } from './quantities.js';
import { bare, NONE, taking, type BuiltIns } from './rule.js';

export { isTicked };

/** The rules that may pass a value on in another form. */
export const conversions: BuiltIns = {
  ...formats,
  ...numbers,
  date,
  trim: bare((value) => typeof value !== 'string' || { value: value.trim() }),
  list: bare((value, scope) =>
    isContainer(value)
      ? Array.isArray(value) || scope.hasRows
      : { value: isEmpty(value) ? [] : [value] }
  ),
  boolean: taking(NONE, (_, earlier) => (value, scope) => {
    if (isEmpty(value)) return { value: false };
    if (typeof value === 'object') return false;
    if (isTicked(value)) return { value: true };
    // An earlier `required` took "false" for filled-in text.
    const unmet = earlier.find(
      ({ rule, test }) => rule.startsWith('required') && test?.(false, scope) === false
    );
    return unmet ? { rule: unmet.rule, params: unmet.params } : { value: false };
  })
};

/** Another field's value, as this field's earlier built-in rules would have left it. */
export const convertLike = (earlier: readonly Check[], value: unknown, scope: Scope): unknown =>
  earlier.reduce((current, { rule, test }) => {
    const result = own(conversions, rule) && test?.(current, scope);
    return own(result, 'value') ?? current;
  }, value);
