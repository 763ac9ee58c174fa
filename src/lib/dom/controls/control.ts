import { native } from '../../platform/native.js';

/** Any control, typed as the one with the most properties. Other kinds lack some of them. */
export type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

/** Matches every control, and a few other elements. */
export const CANDIDATES = '[name],[data-name]';

/** Whether an element is an input, a select or a textarea. */
export const isBuiltIn = ({ localName }: Element): boolean =>
  localName === 'input' || localName === 'select' || localName === 'textarea';

/** Whether an element is editable text with a `data-name`. */
export const isRichText = (element: Element): boolean =>
  !isBuiltIn(element) && element.hasAttribute('contenteditable');

/** Whether a control is a custom element, which may take a moment to follow a change. */
export const isCustom = (control: Element): boolean => !isBuiltIn(control) && !isRichText(control);

/** A control's name as its markup spells it. Buttons and other elements have none. */
export function rawName(element: Element): string | null {
  if (!isBuiltIn(element)) {
    if (element instanceof HTMLFormElement) return null;
    if (isRichText(element)) return element.getAttribute('data-name');
    if (!(element.constructor as { formAssociated?: boolean }).formAssociated) return null;
  }
  const { type, name } = element as Control;
  const isButton = type === 'button' || type === 'submit' || type === 'reset' || type === 'image';
  // A custom element's attribute may lag behind its property.
  return isButton ? null : name || element.getAttribute('name');
}

/** An attribute of the first control that has it. */
export function attributeIn(controls: Control[], name: string): string | undefined {
  for (const control of controls)
    if (control.hasAttribute(name)) return control.getAttribute(name)!;
}

/** The form that a control belongs to. */
export function formOf(control: Control): Element | null {
  if (isBuiltIn(control)) return control.form;
  const id = control.getAttribute('form');
  return id
    ? ((control.getRootNode() as Partial<Document>).getElementById?.(id) ?? null)
    : control.closest('form');
}

/** Whether a control is not disabled, by itself or by its fieldset. */
export const isEnabled = (control: Control): boolean => !control.matches(':disabled');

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

/** Whether a control holds a date, a time or both. */
export const isTemporal = (type: string | undefined): boolean =>
  /^(date|time|month|week)/.test(type!);

/** Compares elements by their place in the page. Those that have left it come last. */
export const byPageOrder = (a: Element, b: Element): number =>
  +b.isConnected - +a.isConnected || (a.compareDocumentPosition(b) & 2 ? 1 : -1);

/** The elements in `node`, itself included, that may be controls. */
export function candidatesIn(node: Element): Element[] {
  const element = node instanceof HTMLFormElement ? native(node) : node;
  return element.firstElementChild ? [node, ...element.querySelectorAll(CANDIDATES)] : [node];
}
