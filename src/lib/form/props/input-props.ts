import { BROWSER } from 'esm-env';
import { createAttachmentKey } from 'svelte/attachments';
import { isSwitchValue, isTicked, readYesNo } from '../../data/text.js';
import { isContainer } from '../../data/values.js';
import { toText } from '../../dom/controls/coerce.js';
import type { FieldView } from '../../engine/index.js';
import { hasRule, takesFiles, type Check } from '../../rules/check.js';
import type { KnownName } from '../../rules/infer/names.js';
import { tagOf } from '../../rules/messages.js';
import type { Form } from '../api.js';
import { controllerOf } from '../controller.js';
import { impliedAttributes, type ImpliedAttributes } from './implied-attributes.js';

/** Which control `inputProps` is for. */
export interface InputOptions {
  /** An input's type, or `'select'` or `'textarea'`. By default the rules or the schema tell. */
  type?: string;
  /** The choice that this radio or checkbox stands for. */
  value?: string | number;
}

/** Attributes to spread on a control. */
export interface InputProps extends ImpliedAttributes {
  name: string;
  type?: string;
  value?: string | string[];
  checked?: boolean;
  'aria-invalid'?: 'true';
}

const RENDERED = 'data-rendered';
const ON_MOUNT = /* @__PURE__ */ createAttachmentKey();

/**
 * Under a spread, Svelte makes a select `multiple` only after the browser has chosen its first option.
 * One that the server rendered has no such fault, and may hold a person's choice already.
 */
function dropAutomaticChoice(select: HTMLSelectElement): void {
  if (select.hasAttribute(RENDERED)) return;
  for (const option of select.options) option.selected = option.defaultSelected;
}

const holdsBoolean = ({ rules, value }: FieldView): boolean =>
  hasRule(rules, 'boolean') || (typeof value === 'boolean' && !hasRule(rules, 'yes-no'));

function typeOf(field: FieldView): string | undefined {
  const { engine, name, rules, value } = field;
  if (takesFiles(rules)) return 'file';
  if (holdsBoolean(field)) return 'checkbox';
  return engine.options['~fields']?.at(name)?.inputType(value, tagOf(engine.locale));
}

/** A field's rules, and the `only-if` of each field that holds it. */
const rulesOf = ({ rules, parent }: FieldView): Check[] => [
  ...rules,
  ...(parent ? rulesOf(parent).filter(({ rule }) => rule === 'only-if') : [])
];

const isSwitch = (field: FieldView, choice: string | undefined): boolean =>
  holdsBoolean(field) || isSwitchValue(choice);

function contentOf(field: FieldView, type?: string, choice?: string): Partial<InputProps> {
  const { value } = field;
  const textOf = (item: unknown): string =>
    type === 'number' || type === 'range' ? `${item}` : toText(field, item, type);
  if (value == null || type === 'file' || type === 'textarea') return {};
  if (type === 'checkbox' && isSwitch(field, choice)) return { checked: isTicked(value) };
  if (type === 'radio' && typeof value === 'boolean')
    return { checked: readYesNo(choice ?? '') === value };
  if (type === 'checkbox' || type === 'radio')
    return { checked: [value].flat().some((item) => textOf(item) === choice) };
  if (!isContainer(value)) return { value: textOf(value) };
  return Array.isArray(value) && !value.some(isContainer) && type === 'select'
    ? { value: value.map(textOf) }
    : {};
}

/**
 * A control's name and the constraints that its rules imply. In server rendering it adds the value,
 * unless that is secret, and `aria-invalid`. In the browser the form itself writes those two.
 */
export function inputProps<Input, Name extends string>(
  form: Form<Input>,
  name: KnownName<Name, Input>,
  options: InputOptions = {}
): InputProps {
  const controller = controllerOf(form);
  const field = controller.engine.root.at(name);
  const type = options.type ?? typeOf(field);
  const isChoice = type === 'checkbox' || type === 'radio';
  const choice = isChoice ? options.value?.toString() : undefined;
  const isShared =
    type === 'checkbox'
      ? !isSwitch(field, choice)
      : name.endsWith('[]') || hasRule(field.rules, 'list');

  const props: InputProps = { name, ...impliedAttributes(rulesOf(field), type, isShared) };
  if (type && type !== 'select' && type !== 'textarea') props.type = type;
  if (choice !== undefined) props.value = choice;
  if (type === 'select' && isShared)
    Object.assign(props, BROWSER ? { [ON_MOUNT]: dropAutomaticChoice } : { [RENDERED]: '' });
  // This key stops Svelte from stripping the rendered value's attribute as it hydrates, after which
  // the form could not tell that value from one that was typed.
  if (BROWSER) return Object.assign(props, { defaultChecked: undefined });

  const { secret, error } = controller.handle(field);
  if (error) props['aria-invalid'] = 'true';
  return secret || type === 'password' ? props : { ...props, ...contentOf(field, type, choice) };
}
