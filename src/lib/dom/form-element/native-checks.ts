import { setErrors } from '../../engine/index.js';
import { native } from '../../platform/native.js';
import { isBuiltIn, type Control } from '../controls/control.js';
import type { Page } from '../page/page.js';

/**
 * Does the checks that `novalidate` took from the browser and that no field stands for: those of other
 * controls of the form, and the page's own `setCustomValidity`. Returns whether they pass.
 */
export function passesNativeChecks({ engine, groups, owner, options }: Page): boolean {
  const form = native(owner!);
  if (!form.matches(':invalid')) return true;
  const errors: Record<string, string> = {};
  let stranger: Control | undefined;
  for (const control of form.elements as Iterable<Control>) {
    if (!control.willValidate || control.validity.valid) continue;
    const field = groups.get(control)?.field;
    const isRefused = control.validity.customError;
    if (!field) {
      // Nobody could mend what is inert, as on its way out.
      if ((isRefused || options.constraints !== false) && !control.closest('[inert]'))
        stranger ??= control;
    } else if (
      isRefused &&
      isBuiltIn(control) &&
      !field.isOff &&
      !field.all().some(({ failures }) => failures.length)
    )
      errors[field.name] = control.validationMessage;
  }

  const hasErrors = Object.keys(errors).length > 0;
  if (!engine.submit?.isQuiet) {
    const isNext = stranger && !hasErrors && !engine.failing.size;
    // The browser's bubble fades, and cannot show at a hidden control.
    engine.batch(() => setErrors(engine, isNext ? { '': stranger!.validationMessage } : errors));
    if (isNext) stranger!.reportValidity();
  }
  return !stranger && !hasErrors;
}
