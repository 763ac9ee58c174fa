import { isEmpty } from '../../data/values.js';
import { differsFromDefault } from '../controls/content.js';
import type { Control } from '../controls/control.js';
import type { Layout } from '../controls/layout.js';
import { isBound, isSetBySvelte } from '../controls/svelte-marks.js';

// What another action, such as an input mask, writes into a control as it mounts is not early typing.

/** Each control that an action has written into, with the text that it shows while it is empty. */
export const masks = new WeakMap<Control, string>();

/** The controls on the page that hold input, which must be asked before any action has run. */
export const typedSoFar = (): WeakSet<Element> =>
  new WeakSet(
    [...(globalThis.document?.querySelectorAll<Control>('input,textarea') ?? [])].filter(
      ({ value, defaultValue }) => value !== defaultValue
    )
  );

/** Notes a control that an action has written into. Without `typed`, only a mask's look gives it away. */
export function noteMask(control: Control, typed: WeakSet<Element> | undefined): void {
  if (!/^(te|search)/.test(control.type) || !differsFromDefault(control)) return;
  const { value } = control;
  if (typed?.has(control) || isSetBySvelte(control)) return;
  // A template has no letter or digit, but for a country's code.
  const isTemplate = /^(\+\d+)?[^\p{L}\p{N}]+$/u.test(value);
  const mayBeInput =
    !typed ||
    isBound(control) ||
    control.matches(':is(:focus,:user-valid,:user-invalid,:autofill)');
  if (!mayBeInput || (isTemplate && value.includes('_')))
    masks.set(control, isTemplate ? value : '');
}

/** Whether a control holds what a person, autofill or the page put there, which wins over `given`. */
export const holdsInput = (control: Control, given: unknown): boolean =>
  differsFromDefault(control) && (!masks.has(control) || (!masks.get(control) && isEmpty(given)));

/** The layout of a masked control, whose template, such as `(___) ___`, is no value. */
export const masked = (inner: Layout, template: string): Layout => ({
  ...inner,
  read: (controls, members) =>
    controls[0].value === template ? '' : inner.read(controls, members),
  write: (controls, value, members) => inner.write(controls, value || template, members)
});
