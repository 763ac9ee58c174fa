import { tick } from 'svelte';
import type { Outline } from '../json-schema/outline.js';
import type { Shared } from './context.js';
import { startOf } from './defaults.js';
import type { Spec } from './spec.js';

/**
 * Follows an object's fields as they come and go, with a branch or with the schema. One that goes
 * leaves the form's values, and what it held waits here until it comes back.
 */
export class Shelf {
  readonly #shared: Shared;
  readonly #held = new Map<string, unknown>();
  #keys: Set<string> | undefined;
  #resets: number | undefined;
  #initial: unknown;

  constructor(shared: Shared) {
    this.#shared = shared;
  }

  /** Call it before the page shows these fields. `nameOf` gives a key's name once it has. */
  update(specs: Map<string, Spec>, outline: Outline, nameOf: (key: string) => string): void {
    const { form, resets, initial } = this.#shared;
    const before = this.#keys;
    const startsAfresh = resets !== this.#resets || initial !== this.#initial;
    this.#keys = new Set(specs.keys());
    this.#resets = resets;
    this.#initial = initial;
    if (startsAfresh) this.#held.clear();
    if (!before) return;

    const write = (key: string, value: unknown): unknown =>
      tick().then(() => form.setValues({ [nameOf(key)]: value }));

    for (const key of before) {
      if (specs.has(key)) continue;
      const field = form.field(nameOf(key));
      if (!startsAfresh) this.#held.set(key, field.value);
      // What `initial` has, and the form no longer has any field for, is kept.
      if (startsAfresh || !outline.possible.keys.has(key)) tick().then(() => field.reset());
      else write(key, undefined);
    }
    for (const [key, spec] of specs) {
      if (before.has(key)) continue;
      const { value, dirty } = form.field(spec.name);
      const held = dirty && value !== undefined ? undefined : this.#held.get(key);
      const start =
        held ?? (value === undefined ? startOf(spec.outline, value, spec.required) : undefined);
      this.#held.delete(key);
      if (start !== undefined) write(key, start);
    }
  }
}
