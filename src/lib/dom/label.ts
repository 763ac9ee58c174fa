import type { Field } from '../engine/field.js';
import { isCheckable, isHidden, type Control } from './control.js';
import { widgetFocus } from './widget.js';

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

/** What the page calls a field. It remembers the label, which a kept control leaves behind. */
export class Label {
  #element: Element | null | undefined;

  /** Its words as they are now. */
  read(control: Control, field: Field): string | undefined {
    const named = (isHidden(control) && (widgetFocus(control) as Control)) || control;
    const isGroup =
      named.matches('[type=radio],[role=radio]') ||
      (isCheckable(control) && Array.isArray(field.value));
    if (!this.#element?.isConnected) this.#element = findLabel(named, isGroup) ?? this.#element;
    const messages = field.issues?.map(({ message }) => message) ?? [];
    return (
      (isGroup ? named.closest(GROUP) : named)?.getAttribute('aria-label') ||
      (this.#element ? labelText(this.#element, named, messages) : undefined)
    );
  }
}
