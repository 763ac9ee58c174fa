import { joinChecks, NO_CHECKS, type MarkupRules, type ShowMode } from '../../engine/index.js';
import { hasRule, type Check } from '../../rules/check.js';
import { withGivenChoices, withYesNo } from '../controls/choices.js';
import {
  attributeIn,
  isBuiltIn,
  isCheckable,
  isHidden,
  isRichText,
  type Control
} from '../controls/control.js';
import type { Group } from '../controls/group.js';
import { isFiller, layoutOf, type Layout } from '../controls/layout.js';
import { trusting } from '../controls/rich-text.js';
import { holdsChoice } from '../controls/svelte-marks.js';
import { carrier } from '../widgets/carrier.js';
import { masked, masks } from '../widgets/masks.js';
import { actionLists, compileMarkup, constraintChecks, onItemOf } from './constraints.js';

/** What the markup of a field's controls says about it. Plain controls with the same markup share one. */
export interface Declared extends MarkupRules {
  layout: Layout;
  /** For hidden inputs: the layout of their text, under that of the widget's value. */
  textLayout?: Layout;
  /** Whether it is for a password, a card or a code. */
  secret: boolean;
  /** Whether it is in `[data-keep]`, or was when it left the page. */
  keep: boolean;
  /** Whether it is one text input, whose text is its value. */
  isPlain: boolean;
}

const takesSecret = (control: Control): boolean =>
  control.type === 'password' ||
  /\b(cc-|one-time-code|-password)/.test(control.getAttribute('autocomplete') ?? '');

/** A hidden input may stand before the control of its name, to post something when that does not. */
const leadOf = (controls: Control[]): Control =>
  controls.length === 1
    ? controls[0]
    : (controls.find(isCheckable) ?? controls.find((control) => !isFiller(control)) ?? controls[0]);

function read(group: Group, ordered: Control[], keep: boolean, isPlain: boolean): Declared {
  const { field, controls, element: lead, enabled = controls, page } = group;
  const { engine, name, state } = field;
  const attribute = (key: string): string | undefined => attributeIn(ordered, key);
  const list = actionLists.get(ordered.find((control) => actionLists.has(control))!);
  const own = joinChecks(
    compileMarkup(engine, attribute('data-rules'), name),
    compileMarkup(engine, list, name)
  );
  const has = (rule: string): boolean => hasRule(own, rule) || hasRule(field.rules, rule);

  let layout = layoutOf(controls, lead, state.baseline ?? field.value, has);
  const { constraints: mode = true } = page.options;
  const constraintsOf = (control: Control): Check[] =>
    constraintChecks(engine, control, name, mode, has);
  // Any box or radio may make its whole group required.
  const required = (lead.type === 'radio' ? controls : enabled).find(
    (box) => isCheckable(box) && box.required
  );
  const constraints = layout.isList
    ? enabled.flatMap((control) => constraintsOf(control).map((check) => onItemOf(control, check)))
    : constraintsOf(required ?? lead);

  let textLayout;
  if (holdsChoice(lead)) layout = withGivenChoices(layout);
  else if (masks.get(lead)) layout = masked(layout, masks.get(lead)!);
  else if (isRichText(lead)) layout = trusting(layout, page.options);
  else if (/^(hidden|text)$/.test(lead.type) && isBuiltIn(lead) && controls.every(isHidden))
    layout = carrier((textLayout = layout), page.lag);
  return {
    layout: has('yes-no') ? withYesNo(layout) : layout,
    textLayout,
    checks: joinChecks(constraints.length ? constraints : NO_CHECKS, own),
    warnings: compileMarkup(engine, attribute('data-warn'), name),
    show: attribute('data-show') as ShowMode | undefined,
    secret: takesSecret(lead),
    keep,
    isPlain
  };
}

/** Attributes that say nothing of a field, or whose whole meaning is in their text. */
const NEUTRAL =
  /^(name|id|class|style|value|placeholder|disabled|aria-(?!hidden).*|data-(?!rules|warn|show).*)$/;
const SHAREABLE = /^(type|required|m(in|ax)length|autocomplete|inputmode|data-.*)$/;

/** What tells a plain text input's markup from others', or nothing for any other control. */
function markupOf({ controls, element, field, page }: Group): string | undefined {
  const isPlain =
    controls.length === 1 &&
    element.localName === 'input' &&
    element.type === 'text' &&
    page.options.constraints !== 'browser' &&
    !actionLists.has(element) &&
    !masks.has(element) &&
    !element.name.includes('[]') &&
    !hasRule(field.rules, 'list', 'yes-no');
  let markup = '';
  for (const name of isPlain ? element.getAttributeNames() : []) {
    if (NEUTRAL.test(name)) continue;
    if (!SHAREABLE.test(name)) return;
    markup += `${name}=${element.getAttribute(name)}\n`;
  }
  return isPlain ? markup : undefined;
}

/** Gives a group its lead control and what its markup says. Where only some are enabled, those come first. */
export function readDeclared(group: Group): void {
  const { controls, enabled, page } = group;
  const ordered = enabled ? [...enabled, ...controls] : controls;
  const lead = (group.element = leadOf(ordered));
  const keep =
    (page.mayHave('[data-keep]') && !!lead.closest('[data-keep]')) ||
    (!!group.declared?.keep && !lead.isConnected);
  const markup = keep ? undefined : markupOf(group);
  group.declared = page.declared.get(markup!) ?? read(group, ordered, keep, markup !== undefined);
  if (markup !== undefined) page.declared.set(markup, group.declared);
}
