import { tick } from 'svelte';
import { invalidGroups } from '../dom/focus.js';
import { focusedNear } from '../dom/native.js';
import type { Field } from '../engine/field.js';
import { repeatOnForm } from '../engine/outside-errors.js';
import type { Controller } from './controller.js';

/** Focuses the first control that shows an error, once the page has rendered the messages. */
export async function focusFirstError(controller: Controller): Promise<void> {
  const {
    options: { focusOnError = true },
    engine
  } = controller;
  const before = controller.binder && focusedNear(controller.binder.scope);
  await tick();
  const { binder } = controller;
  if (!binder || !focusOnError) return;
  binder.flush();
  const focused = focusedNear(binder.scope);
  // An error summary may have taken the focus.
  if (focused && focused !== before && focused !== document.body) return;

  const groups = invalidGroups(binder);
  if (groups.length && focusOnError !== true) return focusOnError(groups[0].element);
  if (groups.some((group) => group.focus()) || engine.root.issues) return;

  // With every invalid field out of sight, the submit would seem to do nothing.
  const fields = [...engine.errors.keys()].map((name) => engine.root.at(name));
  const isShownByPage = (field: Field): boolean =>
    !field.state.binding && controller.signals.has(field);
  if (fields.length && !fields.some(isShownByPage)) engine.batch(() => repeatOnForm(fields[0]));
}
