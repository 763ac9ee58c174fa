import { formOf, isBuiltIn, isCheckable, isNumeric, isRichText, type Control } from './control.js';
import { readRichText, writeRichText } from './rich-text.js';

/** The value of a control that is not a checkbox or radio. */
export function readControl(control: Control): unknown {
  const { type, value } = control;
  if (type === 'text') return value ?? '';
  if (isNumeric(control)) return (value ?? '') === '' ? null : +value;
  if (type === 'file') return control.multiple ? [...control.files!] : (control.files![0] ?? null);
  if (type === 'select-multiple')
    return [...control.options!].flatMap((option) =>
      option.selected && !option.disabled ? [option.value] : []
    );
  // A disabled option, such as a placeholder, is never posted.
  if (type === 'select-one' && control.options![control.options!.selectedIndex]?.disabled)
    return '';
  if (isRichText(control)) return readRichText(control);
  if ('value' in (control as Element)) return value ?? (control.multiple ? [] : '');
  // A custom element need not expose the value that it gives its form.
  const form = formOf(control) as HTMLFormElement | null;
  return (form && new FormData(form).get(control.getAttribute('name')!)) ?? '';
}

/** Shows a value in a control that is not a checkbox or radio. */
export function writeControl(control: Control, value: unknown): void {
  const { type } = control;
  if (type === 'file') {
    control.value = '';
    const files = [value || []].flat() as File[];
    if (!files.length || typeof DataTransfer === 'undefined') return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    control.files = transfer.files;
  } else if (type === 'select-multiple') {
    const chosen = new Set(value as string[]);
    for (const option of control.options!) option.selected = chosen.has(option.value);
  } else if (value === '' && control.options?.[0]?.disabled) {
    control.options.selectedIndex = 0;
  } else if (isRichText(control)) {
    writeRichText(control, value as string);
  } else if ('value' in control) control.value = (value ?? '') as string;
}

/** Whether someone has changed a control from its markup: a person, autofill or the page's code. */
export function differsFromDefault(control: Control): boolean {
  if (!isBuiltIn(control)) return false;
  const { type, options } = control;
  if (isCheckable(control)) return control.checked !== control.defaultChecked;
  if (options) {
    const all = [...options];
    if (control.multiple) return all.some((option) => option.selected !== option.defaultSelected);
    const preset =
      all.findLast((option) => option.defaultSelected) ??
      all.find((option) => !option.matches(':disabled'));
    // WebKit starts on a first option that is disabled, which nobody can have chosen.
    return all.some((option) => option.selected && !option.disabled && option !== preset);
  }
  if (control.value === control.defaultValue) return type !== 'text' && control.validity.badInput;
  if (type === 'text' || type === 'textarea' || type === 'file') return true;
  // Browsers tidy the default of other types: a range starts in the middle, and a colour as black.
  const untouched = control.cloneNode() as Control;
  untouched.value = control.defaultValue;
  return control.value !== untouched.value;
}
