import { toPath } from '../data/names.js';
import { containerFor, isContainer, isFile, own, type Values } from '../data/values.js';
import { enforce, enforceNameLength, type Limits } from './limits.js';
import { withLineFeeds } from './line-breaks.js';
import { Refusal } from './refusal.js';
import type { Entries } from './source.js';

/** Builds nested values from posted names, within the limits. */
class Nest {
  readonly values: Values = {};
  readonly #limits: Limits;
  /** The lists that come from a repeated name, as opposed to numbered names. */
  readonly #repeats = new Set<unknown>();
  #fields = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  add(name: string, posted: unknown): void {
    enforceNameLength(name.length);
    const path = toPath(name);
    if (!path?.length || posted === undefined) return this.#count(1);
    enforce(this.#limits, 'depth', path.length);
    const key = path.at(-1)!;
    const parent = this.#parentOf(path);
    const value = this.#copy(posted, path.length, name.length);
    const earlier = own(parent, key);

    if (earlier === undefined && (isContainer(value) || !/.\[\]$/s.test(name))) {
      parent[key] = value;
    } else if (isContainer(value) || (isContainer(earlier) && !this.#repeats.has(earlier))) {
      throw new Refusal('bad-name', path.join('.'));
    } else {
      const list = Array.isArray(earlier) ? earlier : earlier == null ? [] : [earlier];
      if (value !== null) list.push(value);
      this.#repeats.add((parent[key] = list));
    }
  }

  #count(fields: number): void {
    enforce(this.#limits, 'fields', (this.#fields += fields));
  }

  /** Makes the containers on the way to a name, and returns the innermost. */
  #parentOf(path: string[]): Values {
    let parent = this.values;
    for (let depth = 1; depth < path.length; depth++) {
      const inner = own(parent, path[depth - 1]);
      if (inner !== undefined && (!isContainer(inner) || this.#repeats.has(inner))) {
        throw new Refusal('bad-name', path.slice(0, depth).join('.'));
      }
      parent = parent[path[depth - 1]] = containerFor(inner, path[depth]);
      if (Array.isArray(parent) && !Object.hasOwn(parent, path[depth])) {
        // A row past the end opens gaps, and any other fills one.
        this.#count(Math.max(+path[depth] - parent.length, -1));
      }
    }
    return parent;
  }

  #copy(value: unknown, depth: number, nameLength: number): unknown {
    enforce(this.#limits, 'depth', depth);
    enforceNameLength(nameLength);
    if (!isContainer(value)) {
      this.#count(1);
      if (typeof value === 'string') return withLineFeeds(value);
      // Browsers post a file input with no file as an empty file with no name.
      return isFile(value) && !value.name && !value.size ? null : value;
    }
    const isList = Array.isArray(value);
    if (isList) enforce(this.#limits, 'fields', value.length);
    const keys = Object.keys(value).filter((key) => key !== '__proto__');
    this.#count((isList ? value.length - keys.length : 0) || +!keys.length);
    const copy = (isList ? [] : {}) as Values;
    for (const key of keys)
      copy[key] = this.#copy(value[key], depth + 1, nameLength + key.length + 1);
    return copy;
  }
}

/** Posted names and values as nested values. A name that is posted twice holds a list. */
export function nest(entries: Entries, limits: Limits): Values {
  const nest = new Nest(limits);
  for (const [name, value] of entries) nest.add(name, value);
  return nest.values;
}
