import { native } from './native.js';
import { readRichText, writeRichText } from './rich-text.js';

/** Any control, typed as the one with the most properties. Other kinds lack some of them. */
export type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

/** Matches every control, and a few other elements. */
export const CANDIDATES = '[name],[data-name]';

const BUTTON_TYPES = ['button', 'submit', 'reset', 'image'];

/** Whether an element is an input, a select or a textarea. */
export const isBuiltIn = ({ localName }: Element): boolean =>
  localName === 'input' || localName === 'select' || localName === 'textarea';

/** Whether an element is editable text with a `data-name`. */
export const isRichText = (element: Element): boolean =>
  !isBuiltIn(element) && element.hasAttribute('contenteditable');

/** A control's name as its markup spells it. Buttons and other elements have none. */
export function rawName(element: Element): string | null {
  if (!isBuiltIn(element)) {
    if (element instanceof HTMLFormElement) return null;
    if (isRichText(element)) return element.getAttribute('data-name');
    if (!(element.constructor as { formAssociated?: boolean }).formAssociated) return null;
  }
  return BUTTON_TYPES.includes((element as Control).type) ? null : element.getAttribute('name');
}

/** The form that a control belongs to. */
export function formOf(control: Control): Element | null {
  if (isBuiltIn(control)) return control.form;
  const id = control.getAttribute('form');
  return id
    ? ((control.getRootNode() as Partial<Document>).getElementById?.(id) ?? null)
    : control.closest('form');
}

/** Whether a control only carries the value of a widget that people use instead. */
export const isHidden = (control: Control): boolean =>
  control.type === 'hidden' || !!control.hidden || control.getAttribute('aria-hidden') === 'true';

/** Whether a control is a checkbox or a radio, or a custom element that acts as one. */
export const isCheckable = (control: Control): boolean =>
  isBuiltIn(control)
    ? control.type === 'checkbox' || control.type === 'radio'
    : 'checked' in control;

/** Whether a control holds a number. */
export const isNumeric = ({ type }: Control): boolean => type === 'number' || type === 'range';

/** The value of a control that is not a checkbox or radio. */
export function readControl(control: Control): unknown {
  const { type, value } = control;
  if (type === 'text') return value;
  if (isNumeric(control)) return value === '' ? null : +value;
  if (type === 'file') return control.multiple ? [...control.files!] : (control.files![0] ?? null);
  if (type === 'select-multiple')
    return [...control.options!].flatMap((option) =>
      option.selected && !option.disabled ? [option.value] : []
    );
  // A disabled option, such as a placeholder, is never posted.
  if (type === 'select-one' && control.options![control.options!.selectedIndex]?.disabled)
    return '';
  if (isRichText(control)) return readRichText(control);
  if (value !== undefined) return value;
  // A custom element need not expose the value that it gives its form.
  const form = formOf(control) as HTMLFormElement | null;
  return (form && new FormData(form).get(control.getAttribute('name')!)) ?? '';
}

/** Shows a value in a control that is not a checkbox or radio. */
export function writeControl(control: Control, value: unknown): void {
  const { type } = control;
  if (type === 'file') {
    control.value = '';
    const files = [value ?? []].flat() as File[];
    if (!files.length || typeof DataTransfer === 'undefined') return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    control.files = transfer.files;
  } else if (type === 'select-multiple') {
    const chosen = new Set(value as string[]);
    for (const option of control.options!) option.selected = chosen.has(option.value);
  } else if (value === '' && control.options?.[0]?.disabled) {
    control.options.selectedIndex = 0;
  } else if (type !== 'text' && isRichText(control)) {
    writeRichText(control, value as string);
  } else if ('value' in control) control.value = (value ?? '') as string;
}

/** Whether someone has changed a control from its markup: a person, autofill or the page's code. */
export function differsFromDefault(control: Control): boolean {
  const { type, options } = control;
  if (!isBuiltIn(control)) return false;
  if (isCheckable(control)) return control.checked !== control.defaultChecked;
  if (options) {
    const all = [...options];
    if (control.multiple) return all.some((option) => option.selected !== option.defaultSelected);
    const preset =
      all.findLast((option) => option.defaultSelected) ??
      all.find((option) => !option.matches(':disabled'));
    return all.some((option) => option.selected && option !== preset);
  }
  if (control.value === control.defaultValue) return type !== 'text' && control.validity.badInput;
  if (type === 'text' || type === 'textarea' || type === 'file') return true;
  // Browsers tidy the default of other types: a range starts in the middle, and a colour as black.
  const untouched = control.cloneNode() as Control;
  untouched.value = control.defaultValue;
  return control.value !== untouched.value;
}

/** Makes what a control shows its default, so that a native reset leaves it as it is. */
export function makeDefault(control: Control): void {
  if (!isBuiltIn(control) || control.type === 'file') return;
  if (isCheckable(control)) control.defaultChecked = control.checked;
  else if (control.options) {
    const options = [...control.options];
    const selected = options.map((option) => option.selected);
    options.forEach((option, index) => (option.defaultSelected = selected[index]));
  } else if (control.defaultValue !== control.value) control.defaultValue = control.value;
}

/** The elements in `node`, itself included, that may be controls. */
export function candidatesIn(node: Element): Element[] {
  const element = node instanceof HTMLFormElement ? native(node) : node;
  return element.firstElementChild ? [node, ...element.querySelectorAll(CANDIDATES)] : [node];
}
