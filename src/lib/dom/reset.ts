import { resetForm } from '../engine/baseline.js';
import type { Binder } from './binder.js';
import { isBuiltIn, makeDefault, type Control } from './control.js';

/**
 * Resets the form ahead of the browser's own reset. The baseline becomes each control's default, so
 * that the browser, and Svelte's bindings after it, arrive at the same values.
 */
export function resetControls(binder: Binder): void {
  binder.flush();
  binder.engine.batch(() => resetForm(binder.engine));
  if (binder.owner) for (const control of binder.groups.keys()) makeDefault(control as Control);
}

/** Writes the controls again that have no default to set: file inputs and custom elements. */
export function rewriteAfterReset({ engine, groups }: Binder): void {
  engine.batch(() => {
    for (const { element, field, wanted } of groups.values()) {
      if (element.type === 'file' || !isBuiltIn(element) || wanted !== undefined)
        engine.unwritten.add(field);
    }
  });
}
