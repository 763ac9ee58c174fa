import { native } from './native.js';

/** Adds a listener for each type in a list with spaces. Returns what takes it away. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => unknown,
  capture?: boolean
): () => void {
  const events = target instanceof Element ? native(target) : target;
  function call(method: 'addEventListener' | 'removeEventListener'): void {
    for (const type of types.split(' ')) events[method](type, listener as EventListener, capture);
  }
  call('addEventListener');
  return () => call('removeEventListener');
}

/** Like `listen`, for a listener that lasts as long as a form is attached. */
export type Listen = <E extends Event>(...parameters: Parameters<typeof listen<E>>) => void;
