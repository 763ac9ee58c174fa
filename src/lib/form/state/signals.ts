import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { toStore } from 'svelte/store';

/** Makes reads reactive, by key. A reactive map is the one way to that without Svelte's compiler. */
export class Signals {
  readonly #versions = new SvelteMap<object, number>();
  #version = 0;

  /** Makes the running effect depend on the key, and returns a number that changes with it. */
  track(key: object): number | undefined {
    // The map's own `set` would count as a change of state, in the middle of rendering.
    if (!this.#has(key)) Map.prototype.set.call(this.#versions, key, 0);
    return this.#versions.get(key);
  }

  /** Wakes the effects that depend on the key. */
  trigger(key: object): void {
    if (this.#has(key)) this.#versions.set(key, ++this.#version);
  }

  /** Whether anything has read the key. Asking makes no effect depend on it. */
  #has(key: object): boolean {
    return Map.prototype.has.call(this.#versions, key);
  }
}

/** Calls back with a getter's result, now and in each render for which the state that it reads has changed. */
export const watch = <T>(getter: () => T, callback: (value: T) => void): (() => void) =>
  toStore(getter).subscribe((value) => untrack(() => callback(value)));

/**
 * Calls back in the render that follows each `ask`. Svelte holds an effect back until all that changed
 * with its signal is on the page, in async mode too.
 */
export function watchRenders(
  signals: Signals,
  rendered: () => void
): { ask(forgetsEarlier: boolean): void; stop(): void } {
  let key: object;
  let stop: () => void;
  function start(): void {
    key = {};
    stop = watch(
      () => signals.track(key),
      (asked) => asked && rendered()
    );
  }
  start();
  return {
    ask(forgetsEarlier) {
      if (forgetsEarlier) {
        stop();
        start();
      }
      signals.trigger(key);
    },
    stop: () => stop()
  };
}
