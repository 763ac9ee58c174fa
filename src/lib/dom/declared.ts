import type { ShowMode } from '../engine/binding.js';
import { joinChecks, NO_CHECKS, type Field } from '../engine/field.js';
import type { Check } from '../rules/check.js';
import { hasRule } from '../rules/run.js';
import {
  actionLists,
  compileMarkup,
  constraintChecks,
  isUnconstrained,
  onItemOf,
  type ConstraintMode
} from './constraints.js';
import { isCheckable, type Control } from './control.js';
import { isFiller, shapeOf, type Shape } from './shape.js';

/** What the markup of a field's controls says about it. */
export interface Declared {
  /** The control that gives the field its shape and label. */
  lead: Control;
  shape: Shape;
  checks: readonly Check[];
  warnings: readonly Check[];
  show: ShowMode | undefined;
}

/** Whether a control is one for a password, a card or a code. */
export const takesSecret = (control: Control): boolean =>
  control.type === 'password' ||
  /\b(cc-|one-time-code|-password)/.test(control.getAttribute('autocomplete') ?? '');

function leadOf(controls: Control[]): Control {
  if (controls.length === 1) return controls[0];
  // A hidden input may stand before the control of its name, to post something when that does not.
  return (
    controls.find(isCheckable) ?? controls.find((control) => !isFiller(control)) ?? controls[0]
  );
}

/** Reads the markup of a field's controls. Where only some are enabled, those come first. */
export function readDeclared(
  field: Field,
  controls: Control[],
  enabled: Control[] | undefined,
  mode: ConstraintMode
): Declared {
  const { engine, name, state } = field;
  const ordered = enabled ? [...enabled, ...controls] : controls;
  const lead = leadOf(ordered);

  let rules, warn, show, list, required;
  for (const control of ordered) {
    rules ??= control.getAttribute('data-rules');
    warn ??= control.getAttribute('data-warn');
    show ??= control.getAttribute('data-show');
    list ??= actionLists.get(control);
    // Any box or radio may make its whole group required.
    if (control !== lead && isCheckable(control) && control.required) required ??= control;
  }
  const own = joinChecks(compileMarkup(engine, rules, name), compileMarkup(engine, list, name));
  const has = (rule: string): boolean => hasRule(own, rule) || hasRule(field.rules, rule);
  const shape = shapeOf(controls, lead, state.baseline ?? field.value, has);

  const constraintsOf = (control: Control): readonly Check[] =>
    isUnconstrained(control) ? NO_CHECKS : constraintChecks(engine, control, name, mode, has);
  const constraints = shape.isList
    ? (enabled ?? controls).flatMap((control) =>
        constraintsOf(control).map((check) => onItemOf(control, check))
      )
    : constraintsOf(required ?? lead);

  return {
    lead,
    shape,
    checks: joinChecks(constraints, own),
    warnings: compileMarkup(engine, warn, name),
    show: (show ?? undefined) as ShowMode | undefined
  };
}
