import type { Control } from './control.js';

// Svelte has no public way to tell what it did to a control, but it leaves its notes on the element.

/** An option or a box, with the value that it was given in the markup. */
export interface Choice {
  value: string;
  __value?: unknown;
}

/** Whether Svelte binds a control. Each binding leaves a handler for the form's reset. */
export const isBound = (control: Control): boolean =>
  Reflect.ownKeys(control).some((key) => /__on_r|form reset/.test(String(key)));

/** Whether Svelte holds a select, or a group of boxes, to the values that its choices were given. */
export const holdsChoice = (control: Control): boolean =>
  '__value' in control &&
  (!!control.options || (/^(radio|checkbox)/.test(control.type) && isBound(control)));

/** Whether a control's text comes from `value={…}`, which Svelte remembers. */
export const isSetBySvelte = (control: Control): boolean =>
  Reflect.ownKeys(control).some((key) => `${Reflect.get(control, key)?.value}` === control.value);
