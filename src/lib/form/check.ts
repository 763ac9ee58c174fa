import type { ActionReturn } from 'svelte/action';
import { actionLists } from '../dom/markup/constraints.js';
import type { CheckList } from '../rules/check.js';

/** Gives a control checks that a string cannot hold: `use:check={['required', myValidator]}`. */
export function check(
  control: HTMLElement,
  list: CheckList | undefined
): ActionReturn<CheckList | undefined> {
  function update(next?: CheckList): void {
    actionLists.set(control, next ?? []);
    // Setting this attribute, even to what it was, makes the form look again.
    control.setAttribute('data-rules', control.getAttribute('data-rules') ?? '');
  }
  update(list);
  return { update, destroy: () => control.isConnected && update() };
}
