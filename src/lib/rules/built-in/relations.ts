import { splitAtRow } from '../../data/names.js';
import { canonical } from '../../data/text.js';
import { isContainer, isEmpty, isFile } from '../../data/values.js';
import type { Scope, TestResult } from '../check.js';
import { convertBy, convertInside, isMet, isSwitchedOff, nameFor } from '../conditions.js';
import {
  bare,
  ifFilled,
  ONE,
  passEmpty,
  SOME,
  taking,
  type BuiltIn,
  type BuiltIns
} from './rule.js';

function comparable(part: unknown): unknown {
  if (isEmpty(part)) return '';
  if (isFile(part)) return [part.name, part.size];
  return isContainer(part) ? part : canonical(String(part).replaceAll('\r\n', '\n'));
}

/** Text that is the same for equal values, whether they come from a control or from a post. */
const keyOf = (value: unknown): string =>
  typeof value === 'object'
    ? JSON.stringify(value, (_, part) => comparable(part))
    : JSON.stringify(comparable(value));

/** For the position of each value that repeats, the nearest earlier position that has it. */
function findRepeats(values: readonly unknown[]): Map<number, number> {
  const latest = new Map<string, number>();
  const repeats = new Map<number, number>();
  values.forEach((value, position) => {
    if (isEmpty(value)) return;
    const key = keyOf(value);
    if (latest.has(key)) repeats.set(position, latest.get(key)!);
    latest.set(key, position);
  });
  return repeats;
}

/** Every row asks about the same column, which is searched once. */
const repeatsIn = new WeakMap<readonly unknown[], Map<number, number>>();

function isDistinctRow(scope: Scope): TestResult {
  const { name } = scope;
  const [before, row, after] = splitAtRow(name) ?? [];
  if (!row) return true;
  const column = scope.column(`${before}*${after}`);
  let repeats = repeatsIn.get(column);
  if (!repeats) {
    const checks = scope.checksOf(name);
    repeats = findRepeats(
      column.map((cell) => convertInside(name, convertBy(checks, cell, scope), scope))
    );
    repeatsIn.set(column, repeats);
  }
  for (let twin = repeats.get(+row); twin !== undefined; twin = repeats.get(twin)) {
    if (!isSwitchedOff(before + twin + after, scope)) return { variant: 'row' };
  }
  return true;
}

/** Whether anything was entered. Inputs that are all blank make a list, but no answer. */
const isFilled = (value: unknown): boolean =>
  Array.isArray(value) ? value.some((item) => item === false || !isEmpty(item)) : !isEmpty(value);

const requiredRule = (when: boolean): BuiltIn =>
  taking(
    SOME,
    (params) => (value, scope) =>
      isFilled(value) || (isMet(params, scope.name, scope) !== when && passEmpty(value))
  );

const equalityRule = (mustEqual: boolean): BuiltIn =>
  taking(ONE, ([field], earlier) => (value, scope) => {
    if (!mustEqual && isEmpty(value)) return passEmpty(value);
    const other = isSwitchedOff(nameFor(field, scope.name), scope) ? '' : scope.get(field);
    const isEqual =
      keyOf(value) === keyOf(convertBy(earlier, other, scope)) ||
      // A schema's conversion cannot be repeated on the other field, so compare what was typed.
      (earlier.some(({ custom }) => custom) && keyOf(scope.get(scope.name)) === keyOf(other));
    return isEqual === mustEqual && (!isEmpty(value) || passEmpty(value));
  });

/** The rules about presence, and those that look at other fields. */
export const relations: BuiltIns = {
  required: bare(isFilled),
  'required-if': requiredRule(true),
  'required-unless': requiredRule(false),
  optional: bare(ifFilled(() => true)),
  // `isSwitchedOff` does its work, before any check of the field runs.
  'only-if': taking(SOME, () => () => true),
  match: equalityRule(true),
  different: equalityRule(false),
  distinct: bare(
    ifFilled((value, scope) =>
      Array.isArray(value)
        ? !findRepeats(convertInside(scope.name, value, scope) as unknown[]).size
        : isDistinctRow(scope)
    )
  )
};
