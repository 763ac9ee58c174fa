import { SvelteMap } from 'svelte/reactivity';

/** Makes reads reactive, by key. A reactive map is the one way to that without Svelte's compiler. */
export class Signals {
  readonly #versions = new SvelteMap<object, number>();
  #version = 0;

  /** Makes the running effect depend on the key. */
  track(key: object): void {
    // The map's own `set` would count as a change of state, in the middle of rendering.
    if (!this.has(key)) Map.prototype.set.call(this.#versions, key, 0);
    this.#versions.get(key);
  }

  /** Whether anything has read the key. Asking makes no effect depend on it. */
  has(key: object): boolean {
    return Map.prototype.has.call(this.#versions, key);
  }

  /** Wakes the effects that depend on the key. */
  trigger(key: object): void {
    if (this.has(key)) this.#versions.set(key, ++this.#version);
  }
}
