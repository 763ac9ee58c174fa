import type { Field } from '../engine/field.js';
import { toPath } from '../data/names.js';
import { isContainer } from '../data/values.js';
import { toText } from './coerce.js';
import { isCheckable, rawName } from './control.js';
import { groupOf } from './group.js';

/**
 * Adds what the browser leaves out of a form's data: values with no control, rich text, kept
 * controls, and controls that the page has disabled only since the submit began.
 */
export function completeFormData(root: Field, data: FormData): void {
  const present = new Set(
    [...data.keys()].map((name) => (name.includes('[') ? toPath(name)?.join('.') : name))
  );

  function append(field: Field, name: string, value: unknown): void {
    if (value instanceof Blob) data.append(name, value);
    else if (value !== undefined) data.append(name, toText(field, value));
  }

  function complete(field: Field): void {
    const { name, value, children } = field;
    const group = groupOf(field);
    if (value === undefined || group?.disabled) return;

    if (group) {
      const { element, controls, enabled = controls } = group;
      if (present.has(name) && !isCheckable(element)) return;
      const spelling = rawName(element) ?? name;
      if (isCheckable(element)) {
        const posted = new Set(data.getAll(spelling));
        const ticks = Array.isArray(value)
          ? (group.shown(enabled) as unknown[]).map(String)
          : enabled.flatMap((box) => (box.checked ? (box.value ?? 'on') : []));
        for (const tick of ticks) if (!posted.has(tick)) data.append(spelling, tick);
      } else if (value || element.type !== 'file') {
        for (const item of [group.enabledValue ?? value].flat()) append(field, spelling, item);
      }
    } else if (present.has(name) && field.parent) return;
    else if (!isContainer(value)) append(field, name, value);
    else if (Array.isArray(value) && !value.some(isContainer) && !field.all().some(groupOf)) {
      value.forEach((item, index) => append(field.child(`${index}`), name, item));
    } else children?.forEach(complete);
  }
  complete(root);
}
