import { resetForm } from '../engine/baseline.js';
import type { Binder } from './binder.js';
import { isBuiltIn, isHidden, makeDefault, type Control } from './control.js';
import { native } from './native.js';

/**
 * Makes the baseline each control's default, and changes nothing else. When a button is pressed,
 * Svelte's bindings take the defaults before anyone can know whether the reset will be cancelled.
 */
export function presetDefaults({ groups }: Binder): void {
  for (const group of new Set(groups.values())) {
    const { element, controls, state } = group;
    if (
      !isBuiltIn(element) ||
      isHidden(element) ||
      element.type === 'file' ||
      element.validity.badInput
    )
      continue;
    group.showBriefly(state.baseline, () => controls.forEach(makeDefault));
  }
}

/**
 * Resets the form ahead of the browser's own reset. The baseline becomes each control's default, so
 * that the browser, and Svelte's bindings after it, arrive at the same values.
 */
export function resetControls(binder: Binder): void {
  binder.flush();
  binder.engine.batch(() => resetForm(binder.engine));
  if (binder.owner) makeDefaults(binder);
}

/** Makes what each control shows its default. */
export function makeDefaults({ groups }: Binder): void {
  for (const control of groups.keys()) makeDefault(control as Control);
}

/**
 * A native reset replaces the text node of each `output`, which Svelte would go on writing to in vain.
 * This returns a function that puts the nodes back.
 */
export function saveOutputs(form: HTMLFormElement): () => void {
  const saved = [...native(form).querySelectorAll('output')].map(
    (output) => [output, [...output.childNodes]] as const
  );
  return () => saved.forEach(([output, nodes]) => output.replaceChildren(...nodes));
}

/** Writes the controls again: files and custom elements have no default, and `onReset` may set values. */
export function rewriteAfterReset({ engine, groups }: Binder): void {
  engine.batch(() => {
    for (const { field } of groups.values()) engine.unwritten.add(field);
  });
}
