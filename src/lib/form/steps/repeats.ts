import { native } from '../../dom/native.js';

/**
 * The second click of a double click, or an Enter that is held, would land on the next step's button
 * before anyone has seen that step. This drops them, and returns a function that ends it.
 */
export function guardRepeats(
  scope: EventTarget,
  root: HTMLElement,
  step: () => number
): () => void {
  const stopped = new AbortController();
  let stepAtFirst = 0;

  function guard(event: Event): void {
    const { type, target, detail, key, repeat } = event as MouseEvent & KeyboardEvent;
    if (!(target instanceof Element) || (type === 'keydown' && key !== 'Enter')) return;
    if (detail < 2 && !repeat) stepAtFirst = step();
    else if (step() > stepAtFirst && native(root).contains(target)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  // The click that Enter causes has no count, and is no first press.
  const onClick = (event: Event): unknown => (event as MouseEvent).detail && guard(event);
  const options = { capture: true, signal: stopped.signal };
  const events = scope instanceof Element ? native(scope) : scope;
  events.addEventListener('click', onClick, options);
  events.addEventListener('keydown', guard, options);
  return () => stopped.abort();
}
