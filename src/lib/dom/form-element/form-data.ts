import { toPath } from '../../data/names.js';
import { isContainer } from '../../data/values.js';
import type { FieldView } from '../../engine/index.js';
import { toText } from '../controls/coerce.js';
import {
  formOf,
  isCheckable,
  isEnabled,
  isRichText,
  rawName,
  type Control
} from '../controls/control.js';
import { groupOf, groupsIn, type Group } from '../controls/group.js';

/**
 * Adds what the browser leaves out of the data of `form`: values with no control, rich text, kept
 * controls, and controls that the page has disabled only since the submit began.
 */
export function completeFormData(root: FieldView, data: FormData, form: Element | null): void {
  const present = new Set(
    [...data.keys()].map((name) => (name.includes('[') ? toPath(name)?.join('.') : name))
  );
  const isBrowsers = (control: Control): boolean =>
    !!form && formOf(control) === form && !isRichText(control) && isEnabled(control);

  function append(field: FieldView, name: string, value: unknown): void {
    if (value instanceof Blob) data.append(name, value);
    // A row may have a symbol for its key, or a callback, which are nothing to post.
    else if (!/undefined|symbol|function/.test(typeof value))
      data.append(name, toText(field, value));
  }

  function completeGroup(group: Group): void {
    const { field, element, controls, enabled = controls } = group;
    const { name, value } = field;
    const spelling = rawName(element) ?? name;
    const moment = root.engine.options['~fields']
      ?.at(name)
      ?.exactMoment(value, field.state.givenDate);
    if (moment) data.set(spelling, moment);
    else if (isCheckable(element)) {
      if (!group.isKept && enabled.every(isBrowsers)) return;
      const posted = new Set(data.getAll(spelling));
      const ticks = Array.isArray(value)
        ? (group.shown(enabled) as unknown[]).map(String)
        : enabled.flatMap((box) => (box.checked ? (box.value ?? 'on') : []));
      for (const tick of ticks) if (!posted.has(tick)) data.append(spelling, tick);
    } else if (
      !present.has(name) &&
      !enabled.every(isBrowsers) &&
      (value || element.type !== 'file')
    ) {
      const posted = group.declared.textLayout?.read(enabled, group) ?? group.enabledValue ?? value;
      for (const item of [posted].flat()) append(field, spelling, item);
    }
  }

  function complete(field: FieldView): void {
    const { name, value, children } = field;
    const group = groupOf(field);
    if (value === undefined || group?.disabled) return;
    if (group) completeGroup(group);
    else if (present.has(name) && field.parent) return;
    else if (!isContainer(value)) append(field, name, value);
    else if (Array.isArray(value) && !value.some(isContainer) && !groupsIn(field).length) {
      value.forEach((item, index) => append(field.child(`${index}`), name, item));
    } else children?.forEach(complete);
  }
  complete(root);
}

/** What a native submit with that button would post, completed. A mere container has only the latter. */
export function formDataOf(
  root: FieldView,
  element: Element | undefined,
  submitter: HTMLElement | null
): FormData {
  const form = element instanceof HTMLFormElement ? element : null;
  const button = (submitter ?? {}) as Partial<HTMLButtonElement>;
  const canPost = !!form && button.form === form && !button.disabled;
  const data = form ? new FormData(form, canPost ? submitter : null) : new FormData();
  // The page may have disabled or replaced the button since it was pressed.
  if (button.name && !canPost) data.append(button.name, button.value!);
  completeFormData(root, data, form);
  return data;
}
