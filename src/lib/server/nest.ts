import { toPath } from '../data/names.js';
import { containerFor, isContainer, isFile, own, type Values } from '../data/values.js';
import { planFor, type Plan } from '../definition/plan.js';
import { SpelledNumber } from './json-numbers.js';
import { enforce, enforceNameLength, type Limits } from './limits.js';
import { withLineFeeds } from './line-breaks.js';
import { Refusal } from './refusal.js';
import { intendedField, isMentioned, isRead } from './spellings.js';

/** The items of a `list` have no plan but the list's own. */
const planBelow = (plan: Plan | undefined, key: string): Plan | undefined =>
  plan?.readLeaf ? plan : planFor(plan, key);

const isListName = (name: string): boolean => name.length > 2 && name.endsWith('[]');

/** Whether a group may take a value's place. A blank is the filler that some pages put before one. */
const isVacant = (value: unknown): boolean => value === undefined || value === '';

/** Builds nested values from posted names, within the limits. A name that comes twice holds a list. */
export class Nest {
  readonly values: Values = {};
  /** The names that were both a value and a group. No rule reads them, and the first use stands. */
  readonly clashes = new Set<string>();
  readonly #limits: Limits;
  readonly #plan: Plan;
  readonly #hasSchema: boolean;
  /** The lists that come from a repeated name, as opposed to numbered names. */
  readonly #repeats = new Set<unknown>();
  readonly #isKey: ((name: string) => boolean) | undefined;
  #fields = 0;

  /** `isKey` is for JSON whose schema tells a key from a dotted name. Such data is kept as it is. */
  constructor(limits: Limits, plan: Plan, hasSchema: boolean, isKey?: (name: string) => boolean) {
    this.#isKey = isKey;
    this.#limits = limits;
    this.#plan = plan;
    this.#hasSchema = hasSchema;
  }

  add(name: string, posted: unknown): void {
    enforceNameLength(name.length);
    const isKey = name !== '__proto__' && this.#isKey?.(name);
    const path = isKey ? [name] : toPath(name);
    if (!path?.length || posted === undefined) return this.#count(1);
    enforce(this.#limits, 'depth', path.length);
    if (!isKey) this.#checkSpelling(this.#plan, name, path);
    // A schema does not tell its names, so it may have been meant.
    if (this.#hasSchema && !isKey && path.length === 1 && /.\[\][.[]/s.test(name))
      throw new Refusal('bad-spelling', name.slice(0, name.indexOf('[]')));

    const key = path[path.length - 1];
    const parent = this.#parentOf(path);
    const plan = typeof posted === 'object' ? path.reduce(planBelow, this.#plan) : undefined;
    const value = this.#copy(posted, plan, path.length, name.length);
    if (!parent) return;
    const earlier = Object.hasOwn(parent, key) ? parent[key] : undefined;

    if (
      isContainer(value) ? isVacant(earlier) : earlier === undefined && (isKey || !isListName(name))
    ) {
      parent[key] = value;
    } else if (isContainer(value) || (isContainer(earlier) && !this.#repeats.has(earlier))) {
      if (value !== '') this.#clash(path);
    } else {
      const list = Array.isArray(earlier) ? earlier : earlier == null ? [] : [earlier];
      if (value !== null) list.push(value);
      this.#repeats.add((parent[key] = list));
    }
  }

  #count(fields: number): void {
    enforce(this.#limits, 'fields', (this.#fields += fields));
  }

  #checkSpelling(plan: Plan, name: string, path: string[]): void {
    const field = intendedField(plan, name, path);
    if (field) throw new Refusal('bad-spelling', field);
  }

  #clash(path: string[]): void {
    const name = path.join('.');
    if (this.clashes.has(name)) return;
    if (isRead(this.#plan, path) || isMentioned(this.#plan, path[0]))
      throw new Refusal('bad-name', name);
    this.clashes.add(name);
  }

  /** Makes the containers on the way to a name, and returns the innermost, unless a value is there. */
  #parentOf(path: string[]): Values | void {
    let parent = this.values;
    for (let depth = 1; depth < path.length; depth++) {
      const inner = own(parent, path[depth - 1]);
      if (!isVacant(inner) && (!isContainer(inner) || this.#repeats.has(inner)))
        return this.#clash(path.slice(0, depth));
      const container = containerFor(inner, path[depth]);
      if (container !== inner) parent[path[depth - 1]] = container;
      parent = container;
      if (Array.isArray(parent) && !Object.hasOwn(parent, path[depth])) {
        // A row past the end opens gaps, and any other fills one.
        this.#count(Math.max(+path[depth] - parent.length, -1));
      }
    }
    return parent;
  }

  #copy(value: unknown, plan: Plan | undefined, depth: number, nameLength: number): unknown {
    enforce(this.#limits, 'depth', depth);
    enforceNameLength(nameLength);
    if (!isContainer(value)) {
      this.#count(1);
      if (typeof value === 'string') return this.#isKey ? value : withLineFeeds(value);
      if (value instanceof SpelledNumber) return value.asTakenBy(plan);
      // Browsers post a file input with no file as an empty file with no name.
      return isFile(value) && !value.name && !value.size ? null : value;
    }
    const isList = Array.isArray(value);
    if (isList) enforce(this.#limits, 'fields', value.length);
    const keys = Object.keys(value).filter((key) => key !== '__proto__');
    this.#count((isList ? value.length - keys.length : 0) || +!keys.length);
    const copy = (isList ? [] : {}) as Values;
    for (const key of keys) {
      copy[key] = this.#copy(
        value[key],
        planBelow(plan, key),
        depth + 1,
        nameLength + key.length + 1
      );
      if (plan && !isList) this.#checkSpelling(plan, key, [key]);
    }
    return copy;
  }
}
