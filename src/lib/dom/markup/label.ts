import { isCheckable, isHidden, type Control } from '../controls/control.js';
import type { Members } from '../controls/layout.js';
import { widgetFocus } from '../widgets/widget.js';

/** Matches what holds a group of controls together. */
const GROUP = 'fieldset,[role=radiogroup],[role=group]';

const NOT_LABEL_TEXT =
  'select,textarea,button,small,[contenteditable],[aria-hidden=true],[aria-live],[role=alert]';

/** A label's words, less the control's own content, hints, and the messages that it may hold. */
function labelText(label: Element, control: Control, messages: string[]): string {
  let text = '';
  let done = false;
  function collect(parent: Node): void {
    for (const node of parent.childNodes) {
      // What follows a control that has words before it is a unit, a hint or a message.
      if (node === control) done = !!text.trim();
      if (done) return;
      if (messages.includes(node.textContent!.trim())) continue;
      if (node.nodeType === Node.TEXT_NODE) text += node.nodeValue;
      else if (node instanceof Element && !node.matches(NOT_LABEL_TEXT)) collect(node);
    }
  }
  collect(label);
  return text
    .replace(/\s+/g, ' ')
    .replace(/[ *:：]+$/, '')
    .trim();
}

/** The element that names a control. A group is named by its legend rather than by an option. */
function findLabel(control: Control, isGroup: boolean): Element | null | undefined {
  const group = control.closest(GROUP);
  const legend = group && (labelledBy(group) ?? group.querySelector(':scope>legend'));
  if (isGroup) return legend;
  const around = control.closest('label');
  const before = control.previousElementSibling as HTMLLabelElement | null;
  return (
    labelledBy(control) ??
    (around && labelText(around, control, []) ? around : undefined) ??
    // `labels` searches the whole page, so it comes last.
    (control.id ? (before?.htmlFor === control.id ? before : control.labels?.[0]) : undefined) ??
    (group?.querySelectorAll('[name]').length === 1 ? legend : undefined)
  );
}

function labelledBy(element: Element): Element | null | undefined {
  const id = element.getAttribute('aria-labelledby')?.split(' ')[0];
  return id ? (element.getRootNode() as Partial<Document>).getElementById?.(id) : undefined;
}

/** A widget may hide the input that a label is for, which then has no `labels`. */
const labelOfHidden = ({ id, type, ownerDocument }: Control): Element | undefined =>
  id && type === 'hidden'
    ? [...ownerDocument.querySelectorAll('label')].find(({ htmlFor }) => htmlFor === id)
    : undefined;

/** The element that names each control. A kept control leaves it behind. */
const labels = new WeakMap<Control, Element | undefined>();

/** What the page calls a field, in its words as they are now. */
export function labelOnPage({ element: control, field }: Members): string | undefined {
  const named = (isHidden(control) && (widgetFocus(control) as Control)) || control;
  // A radio, or a segment of a date, is only a part of what a person sees as the field.
  const isGroup =
    named.matches('[type=radio],[role=radio],[role=group] [role=spinbutton]:not(input)') ||
    (isCheckable(control) && Array.isArray(field.value));
  let label = labels.get(control);
  if (!label?.isConnected) label = findLabel(named, isGroup) ?? labelOfHidden(control) ?? label;
  labels.set(control, label);
  const messages = field.issues?.map(({ message }) => message) ?? [];
  // A custom element often draws its own label, from a property or from its content.
  const drawn =
    named.localName.includes('-') &&
    (Reflect.get(named, 'label') || (isCheckable(named) && labelText(named, control, messages)));
  return (
    (isGroup ? named.closest(GROUP) : named)?.getAttribute('aria-label') ||
    (label ? labelText(label, named, messages) : drawn || undefined)
  );
}
