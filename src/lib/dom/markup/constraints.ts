import { NO_CHECKS, type EngineView } from '../../engine/index.js';
import type { Check, CheckList, Scope, Test } from '../../rules/check.js';
import { readControl } from '../controls/content.js';
import { isBuiltIn, isNumeric, isTemporal, type Control } from '../controls/control.js';

/** How HTML constraints are treated: as rules, as rules in the browser's words, or not at all. */
export type ConstraintMode = boolean | 'browser';

/** The lists that `use:check` has put on controls. */
export const actionLists = new WeakMap<Element, CheckList>();

/** Compiles a list from markup. A mistake in it is logged, and keeps the field from passing. */
export function compileMarkup(
  engine: EngineView,
  list: CheckList | null | undefined,
  name: string
): readonly Check[] {
  try {
    return list ? engine.compile(list, name) : NO_CHECKS;
  } catch (error) {
    console.error(error);
    return [{ rule: 'unchecked', params: [], test: () => false }];
  }
}

/** The browser's own words for what is wrong with a control, whatever `setCustomValidity` said. */
function browserMessage(control: Control): string {
  if (!control.validity?.customError || !isBuiltIn(control)) return control.validationMessage;
  const custom = control.validationMessage;
  control.setCustomValidity('');
  const message = control.validationMessage;
  control.setCustomValidity(custom);
  return message;
}

/**
 * The checks that a control's HTML constraints stand for. Ranges, steps and patterns are left to
 * the browser, which knows each type's way of counting. It would not check the length of a value
 * that code has set, and takes `a@b` for an address, so those use the rules.
 */
export function constraintChecks(
  engine: EngineView,
  control: Control,
  name: string,
  mode: ConstraintMode,
  hasRule: (rule: string) => boolean
): Check[] {
  const checks: Check[] = [];
  const { type } = control;
  const isDate = isTemporal(type);

  function add(check: Check): void {
    const test: Test = (value, scope) => {
      const result = check.test!(value, scope);
      const message = result !== true && !(result && 'value' in result) && browserMessage(control);
      return message ? { browser: message } : result;
    };
    checks.push(mode === 'browser' && check.test ? { ...check, test } : check);
  }
  const addRule = (rule: string): void => compileMarkup(engine, rule, name).forEach(add);
  function addNative(rule: string, flag: keyof ValidityState, attribute?: string): void {
    const param = attribute && control.getAttribute(attribute);
    if (param === null) return;
    add({
      rule,
      params: param ? [param] : [],
      test: () => !control.validity?.[flag] || (!param && { variant: 'native' })
    });
  }

  if (isDate || type === 'number') addNative(isDate ? 'date' : 'number', 'badInput');
  // Text that the browser could not read would be lost, so it fails even with constraints off.
  if (!mode) return checks;
  if (control.hasAttribute('required')) addRule('required');
  if (type === 'email' && control.multiple) addNative('email', 'typeMismatch');
  // The form's own `url` rule may allow other schemes.
  else if (type === 'email' || (type === 'url' && !hasRule('url'))) addRule(type);

  if (isDate || isNumeric(control)) {
    addNative(isDate ? 'min-date' : 'min', 'rangeUnderflow', 'min');
    addNative(isDate ? 'max-date' : 'max', 'rangeOverflow', 'max');
    addNative('step', 'stepMismatch', 'step');
  } else {
    if (control.minLength > 0) addRule(`minlen:${control.minLength}`);
    if (control.maxLength > 0) addRule(`maxlen:${control.maxLength}`);
    addNative('pattern', 'patternMismatch', 'pattern');
  }

  if (!isBuiltIn(control)) {
    const test: Test = () => !control.matches(':invalid') || { message: control.validationMessage };
    checks.push({ rule: 'invalid', params: [], test });
  }
  return checks;
}

/** A constraint of one of the controls that make a list, which is about that control's item alone. */
export const onItemOf = (control: Control, check: Check): Check => ({
  ...check,
  test(_, { name, locale }) {
    const result = check.test?.(readControl(control), { name, locale } as Scope) ?? true;
    return result === true || (result && 'value' in result) || result;
  }
});
