/* eslint-disable svelte/prefer-svelte-reactivity -- the maps are complete before anything reads them */
import { isContainer } from '../data/values.js';
import type { Outline } from '../json-schema/outline.js';
import type { Kind } from './kind.js';
import { join } from './place.js';

const isJson = (value: unknown): boolean =>
  isContainer(value)
    ? Object.values(value).every(isJson)
    : value === null || /^(string|number|boolean)$/.test(typeof value);

/** One value of the data that a form started from. Its field keeps it as rows move. */
export class Origin {
  readonly #outer: Origin | undefined;
  readonly #key: string;
  /** By the key in the field's name. */
  readonly inner = new Map<string, Origin>();
  /** The kind of field that can show it, under its outline and under each chosen alternative. */
  readonly kinds = new Map<Outline, Kind>();
  /** Whether `initial` has it, as opposed to a default or nothing. */
  isGiven = false;
  /** What its field held at first. */
  shown: unknown;
  /** Its data, if reading its controls would not give that back. */
  was?: { value: unknown };
  /** Those that have `was`, of it and of the values within it. */
  readonly noted: Origin[] = [];
  /** Whether it is the data of a branch or an alternative that does not apply. */
  isStray = false;
  /** Whether no control holds it, so that only the very same value counts as unedited. */
  isUnbound = false;
  isSecret = false;
  /** For a list on the page: where a row is now, if it is still there. */
  rowNow: ((index: number) => number | undefined) | undefined = $state.raw();

  constructor(outer: Origin | undefined = undefined, key: string = '') {
    this.#outer = outer;
    this.#key = key;
    outer?.inner.set(key, this);
  }

  /** Keeps data that reading its controls would not give back. `undefined` keeps it absent. */
  note(value: unknown): void {
    if (this.was || (value !== undefined && !isJson(value))) return;
    this.was = { value };
    this.noted.push(this);
    for (let outer = this.#outer; outer; outer = outer.#outer) outer.noted.push(this);
  }

  /** The name that its field has now, unless its row has been removed. */
  get name(): string | undefined {
    if (!this.#outer) return '';
    const { name, rowNow } = this.#outer;
    const key = rowNow ? rowNow(+this.#key) : this.#key;
    return name === undefined || key === undefined ? undefined : join(name, `${key}`);
  }
}
