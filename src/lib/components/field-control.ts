import { inputProps, type Field, type Form } from '../index.js';

/** One choice of a select, or of a group of radios or checkboxes. */
export interface Choice {
  value: string | number;
  /** Its words. The value by default. */
  label?: string;
  disabled?: boolean;
}

/** The choices of a field: values, choices, or labels by value. */
export type Choices = readonly (string | number | Choice)[] | Readonly<Record<string, string>>;

/** What a `FormField` gives to a control of your own. Spread it: it holds more than is typed. */
export interface ControlProps {
  id: string;
  name: string;
  required?: boolean;
  'aria-labelledby': string;
  'aria-describedby': string;
  'aria-invalid'?: 'true';
}

/** What the page has said about a field's control. */
export interface Wishes {
  type?: string;
  options?: Choices;
  multiple?: boolean | null;
  autocomplete?: string | null;
}

/** The control that suits a field. */
export interface FieldControl {
  /** An input's type, `'select'` or `'textarea'`. Plain text has none. */
  type: string | undefined;
  choices: readonly Choice[] | undefined;
  /** Whether its value is a list. */
  isList: boolean;
  isRequired: boolean;
  inputmode: 'numeric' | 'decimal' | undefined;
}

type Rules = readonly { rule: string; params: readonly string[] }[];

const paramsOf = (field: Field & { rules?: Rules }, name: string): readonly string[] | undefined =>
  field.rules?.find(({ rule }) => rule === name)?.params;

const toChoices = (options: Choices): Choice[] =>
  Array.isArray(options)
    ? options.map((option) => (typeof option === 'object' ? option : { value: option }))
    : Object.entries(options as Record<string, string>).map(([value, label]) => ({ value, label }));

const yesAndNo = (form: Form): Choices => ({
  true: form.template('ui:yes') ?? 'Yes',
  false: form.template('ui:no') ?? 'No'
});

/** A `token` or a `secretary` counts as a secret too, but people need to see what they type there. */
const isPassword = (field: Field, autocomplete: Wishes['autocomplete']): boolean =>
  /(passw|pwd)[^.]*$/i.test(field.name) ||
  /-password/.test(autocomplete ?? '') ||
  !!paramsOf(field, 'secret') ||
  (!!paramsOf(field, 'match') && field.secret);

/** A date input would wipe text that it cannot read. */
const fitsDateInput = (value: unknown): boolean =>
  typeof value !== 'string' || /^(\d{4}-\d\d-\d\d|$)/.test(value);

/** Numbers are typed as text, since a number input drops the comma of 1,5 unseen. */
function keypadFor(field: Field): FieldControl['inputmode'] {
  const least = (paramsOf(field, 'min') ?? paramsOf(field, 'between'))?.[0];
  // The number pads of some phones have no minus sign.
  if (!(Number(least) >= 0)) return;
  return paramsOf(field, 'integer') ? 'numeric' : paramsOf(field, 'number') && 'decimal';
}

/** Works out a field's control from what the page says, and else from its rules and its value. */
export function controlOf(form: Form, field: Field, wishes: Wishes): FieldControl {
  const implied = inputProps(form, field.name);
  const isList = !!wishes.multiple || !!paramsOf(field, 'list') || Array.isArray(field.value);
  const options =
    wishes.options ??
    paramsOf(field, 'in') ??
    (paramsOf(field, 'yes-no') && yesAndNo(form)) ??
    (isList ? paramsOf(form.field(`${field.name}.0`), 'in') : undefined);

  function impliedType(): string | undefined {
    if (options) return isList && !wishes.multiple ? 'checkbox' : 'select';
    if (implied.type) return implied.type;
    if (paramsOf(field, 'time')) return 'time';
    if (paramsOf(field, 'date')) return fitsDateInput(field.value) ? 'date' : undefined;
    return isPassword(field, wishes.autocomplete) ? 'password' : undefined;
  }

  const type = wishes.type ?? impliedType();
  const hasChoices = type === 'select' || type === 'radio' || (type === 'checkbox' && !!options);
  return {
    type,
    choices: hasChoices ? toChoices(options ?? []) : undefined,
    isList,
    isRequired:
      !!implied.required || (!!paramsOf(field, 'required') && !paramsOf(field, 'optional')),
    inputmode: (type ?? 'text') === 'text' ? keypadFor(field) : undefined
  };
}
