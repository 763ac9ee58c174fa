import { inSameRow, toPath } from '../data/names.js';
import { canonical, isTicked, textOf } from '../data/text.js';
import { isContainer, isEmpty, own, type Values } from '../data/values.js';
import { conversions } from './built-in/conversions.js';
import { itemsOf } from './built-in/rule.js';
import { asTested, hasRule, type Check, type Scope } from './check.js';
import { readPlain } from './numbers.js';

/** The dotted name that a field parameter stands for. */
export const nameFor = (param: string, asker: string): string =>
  inSameRow(toPath(param)?.join('.') ?? param, asker);

/** A value as the built-in rules among the checks convert it. What they refuse stays as it is. */
export function convertBy(checks: readonly Check[], value: unknown, scope: Scope): unknown {
  for (const { rule, test } of checks) {
    if (!test || !own(conversions, rule)) continue;
    // The rule itself may ask about a condition, which may be what is being worked out.
    if (rule === 'boolean') value = isTicked(value);
    else value = own(test(asTested(value, checks), scope), 'value') ?? value;
  }
  return asTested(value, checks);
}

/** A copy of a container, with all that is in it converted by the rules of its own name. */
export function convertInside(name: string, value: unknown, scope: Scope): unknown {
  if (!isContainer(value)) return value;
  const copy = (Array.isArray(value) ? [] : {}) as Values;
  for (const key of Object.keys(value)) copy[key] = convertAs(`${name}.${key}`, value[key], scope);
  return copy;
}

const convertAs = (name: string, value: unknown, scope: Scope): unknown =>
  convertInside(name, convertBy(scope.checksOf(name), value, scope), scope);

/** The value of the field that a parameter names, as its own rules convert it, unless it is off. */
export function readOther(param: string, scope: Scope): unknown {
  const name = nameFor(param, scope.name);
  return isSwitchedOff(name, scope) ? undefined : convertAs(name, scope.get(name), scope);
}

/** Whether an item is the wanted one. A checkbox and a number differ from the text that they post. */
function isWanted(item: unknown, wanted: string): boolean {
  if (item === true || (item === 'on' && wanted === 'true')) return isTicked(wanted);
  const text = textOf(item)?.trim() ?? '';
  return (readPlain(text) ?? canonical(text)) === (readPlain(wanted) ?? canonical(wanted));
}

/**
 * Whether the condition in a rule's parameters is true. A field that is switched off meets none.
 * `open` has the fields whose conditions are being worked out, so that a circle of them ends.
 */
export function isMet(
  [param, ...wanted]: readonly string[],
  asker: string,
  scope: Scope,
  open: string[] = []
): boolean {
  const name = nameFor(param, asker);
  if (isSwitchedOff(name, scope, open)) return false;
  const checks = scope.checksOf(name);
  const value = convertAs(name, scope.get(name), scope);
  if (!wanted.length) return !isEmpty(value) && value !== 'false';
  return wanted.some((one) => {
    // A parameter is spelled the same in every locale.
    const text = `${convertBy(checks, one, { hasRows: false } as Scope)}`;
    if (!isEmpty(value)) return itemsOf(value).some((item) => isWanted(item, text));
    return !one || (text === 'false' && !hasRule(checks, 'yes-no'));
  });
}

/** Whether an `only-if` of a field, or of one above it, is false. */
export function isSwitchedOff(name: string, scope: Scope, open: string[] = []): boolean {
  const isFalse = ({ rule, params, test }: Check): unknown =>
    rule === 'only-if' &&
    test &&
    !open.includes(name) &&
    !isMet(params, name, scope, [...open, name]);
  const dot = name.lastIndexOf('.');
  return (
    scope.checksOf(name).some(isFalse) ||
    (dot > 0 && isSwitchedOff(name.slice(0, dot), scope, open))
  );
}
