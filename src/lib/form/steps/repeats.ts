import { native } from '../../platform/native.js';
import type { Attachment } from '../controller.js';

/**
 * The second click of a double click, or an Enter that is held, would land on the next step's button
 * before anyone has seen that step. This drops them.
 */
export function guardRepeats({ page, listen }: Attachment, step: () => number): void {
  let stepAtFirst = 0;

  function guard(event: Event, isRepeat: boolean): void {
    if (!isRepeat) stepAtFirst = step();
    else if (step() > stepAtFirst && native(page.root).contains(event.target as Node)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  // The click that Enter causes has no count, and is no first press.
  const onClick = (event: MouseEvent): unknown => event.detail && guard(event, event.detail > 1);
  const onKey = (event: KeyboardEvent): unknown =>
    event.key === 'Enter' && guard(event, event.repeat);
  listen(page.tree, 'click', onClick, true);
  listen(page.tree, 'keydown', onKey, true);
}
