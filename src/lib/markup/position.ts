import type { Form } from '../index.js';

/** Compares elements by their place in the page. What has no element comes last. */
export function inPageOrder(a: Element | undefined, b: Element | undefined): number {
  if (!a || !b || a === b) return +!a - +!b;
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}

function firstControlIn(form: Form, name: string): HTMLElement | undefined {
  const { targets, value } = form.field(name);
  if (targets.length || typeof value !== 'object') return targets[0];
  return Object.keys(value ?? {})
    .filter(Boolean)
    .map((key) => firstControlIn(form, `${name}.${key}`))
    .sort(inPageOrder)[0];
}

/** The control that stands for a field: its own, the first within it, or that of a list it is in. */
export function controlFor(form: Form, name: string): HTMLElement | undefined {
  let control = firstControlIn(form, name);
  for (let end = name.length; !control && (end = name.lastIndexOf('.', end - 1)) > 0;)
    control = form.field(name.slice(0, end)).targets[0];
  return control;
}
