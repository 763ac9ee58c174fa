import type { Control } from './control.js';

/** Svelte notes here the value that an option, a box or a select was given in the markup. */
interface Given {
  value: string;
  __value?: unknown;
}

/**
 * The text of choices as the numbers or booleans that they were given as, if Svelte binds the control.
 * `bind:value` and `bind:group` compare by identity, and would answer `'2'` by clearing the choice `2`.
 */
export function asBound(lead: Control, controls: Control[], value: unknown): unknown {
  if (!('__value' in lead)) return value;
  const choices: Given[] = [...(lead.options ?? controls)];
  function given(text: unknown): unknown {
    const original = choices.find((choice) => choice.value === text)?.__value;
    return typeof original === 'number' || typeof original === 'boolean' ? original : text;
  }
  return Array.isArray(value) ? value.map(given) : given(value);
}
