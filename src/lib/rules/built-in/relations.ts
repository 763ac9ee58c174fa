import { columnOf, isRowKey } from '../../data/names.js';
import { readPlain } from '../numbers.js';
import { isTicked, textOf } from '../../data/text.js';
import { isContainer, isEmpty, isFile } from '../../data/values.js';
import { convertLike } from './conversions.js';
import { ifFilled, itemsOf, NONE, ONE, SOME, taking, type BuiltIn, type BuiltIns } from './rule.js';

/** Text that is the same for equal values, whether they come from a control or from a post. */
const keyOf = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => {
    if (isEmpty(part)) return '';
    if (isFile(part)) return [part.name, part.size];
    return isContainer(part) ? part : String(part).replaceAll('\r\n', '\n');
  });

/** The positions of the values that repeat an earlier one. */
function findRepeats(values: readonly unknown[]): Set<number> {
  const seen = new Set<string>();
  const repeats = new Set<number>();
  values.forEach((value, position) => {
    const key = keyOf(value);
    if (seen.has(key) && !isEmpty(value)) repeats.add(position);
    seen.add(key);
  });
  return repeats;
}

/** Whether a field holds a value. A checkbox and a number differ from the text that they post. */
function holds(value: unknown, wanted: string): boolean {
  if (isEmpty(value)) return wanted === 'false' || !wanted;
  return itemsOf(value).some((item) => {
    if (item === true || (item === 'on' && wanted === 'true')) return isTicked(wanted);
    const text = textOf(item)?.trim() ?? '';
    return (readPlain(text) ?? text) === (readPlain(wanted) ?? wanted);
  });
}

const requiredRule = (when: boolean): BuiltIn =>
  taking(SOME, ([field, ...wanted]) => (value, scope) => {
    if (!isEmpty(value)) return true;
    const other = scope.get(field);
    const isMet = wanted.length
      ? wanted.some((one) => holds(other, one))
      : !isEmpty(other) && other !== 'false';
    return isMet !== when;
  });

const equalityRule = (mustEqual: boolean): BuiltIn =>
  taking(ONE, ([field], earlier) => (value, scope) => {
    if (!mustEqual && isEmpty(value)) return true;
    const other = scope.get(field);
    const isEqual =
      keyOf(value) === keyOf(convertLike(earlier, other, scope)) ||
      // A schema's conversion cannot be repeated on the other field, so compare what was typed.
      (earlier.some(({ custom }) => custom) && keyOf(scope.get(scope.name)) === keyOf(other));
    return isEqual === mustEqual;
  });

/** The rules that look at other fields. */
export const relations: BuiltIns = {
  'required-if': requiredRule(true),
  'required-unless': requiredRule(false),
  match: equalityRule(true),
  different: equalityRule(false),
  distinct: taking(NONE, (_, earlier) => {
    // Every row asks about the same column, which is searched once.
    const repeatsIn = new WeakMap<readonly unknown[], Set<number>>();
    return ifFilled((value, scope) => {
      if (Array.isArray(value)) return !findRepeats(value).size;
      const row = scope.name.split('.').findLast(isRowKey);
      if (!row) return true;
      const column = scope.column(columnOf(scope.name));
      if (!repeatsIn.has(column)) {
        repeatsIn.set(column, findRepeats(column.map((cell) => convertLike(earlier, cell, scope))));
      }
      return !repeatsIn.get(column)!.has(+row) || { variant: 'row' };
    });
  })
};
