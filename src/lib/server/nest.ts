import { splitName, toPath } from '../data/names.js';
import { containerFor, isContainer, isFile, own, type Values } from '../data/values.js';
import { planFor, type Plan } from '../definition/plan.js';
import type { SchemaCall } from '../rules/schema-fields.js';
import { SpelledNumber } from './json-numbers.js';
import { enforce, enforceNameLength, type Limits } from './limits.js';
import { withLineFeeds } from './line-breaks.js';
import { Refusal } from './refusal.js';
import type { PostSchema } from './schema-of.js';
import { intendedField, intendedInSchema, isMentioned, isRead } from './spellings.js';

/** The items of a `list` have no plan but the list's own. */
const planBelow = (plan: Plan | undefined, key: string): Plan | undefined =>
  plan?.readLeaf ? plan : planFor(plan, key);

/** Most names are words with dots between them, which have one reading and need no closer look. */
const PLAIN_NAME = /^(?!.*__proto__)\w+(?:\.\w+)*$/;

const WORD = /^(?!__proto__)\w+$/;

const isListName = (name: string): boolean => name.length > 2 && name.endsWith('[]');

/** Whether a group may take a value's place. A blank is the filler that some pages put before one. */
const isVacant = (value: unknown): boolean => value === undefined || value === '';

function refuseSpelling(field: string | undefined): void {
  if (field) throw new Refusal('bad-spelling', field);
}

/** Builds nested values from posted names, within the limits. A name that comes twice holds a list. */
export class Nest {
  // With no prototype it is a hash table from the start, which takes many names faster.
  readonly values: Values = Object.create(null) as Values;
  /** The names that were both a value and a group. No rule reads them, and the first use stands. */
  readonly clashes = new Set<string>();
  readonly #limits: Limits;
  readonly #plan: Plan;
  readonly #schema: PostSchema;
  /** The lists that come from a repeated name, as opposed to numbered names. */
  readonly #repeats = new Set<unknown>();
  /** For JSON whose schema tells a key from a dotted name. Such data is kept as it is. */
  readonly #isKey: ((name: string) => boolean) | undefined;
  #fields = 0;

  constructor(limits: Limits, plan: Plan, schema: PostSchema, source: SchemaCall['source']) {
    this.#isKey = source === 'json' ? schema.isKey : undefined;
    this.#limits = limits;
    this.#plan = plan;
    this.#schema = schema;
  }

  add(name: string, posted: unknown): void {
    enforceNameLength(name.length);
    // Most of a post is text under a word that comes once, which needs none of what follows.
    if (typeof posted === 'string' && WORD.test(name) && this.values[name] === undefined) {
      this.values[name] = this.#copy(posted, undefined, [name], name.length);
      return;
    }
    const isKey = name !== '__proto__' && this.#isKey?.(name);
    const isPlain = isKey || PLAIN_NAME.test(name);
    const path = isKey ? [name] : isPlain ? splitName(name) : toPath(name);
    if (!path?.length || posted === undefined) return this.#count(1);
    enforce(this.#limits, 'depth', path.length);
    if (!isPlain)
      refuseSpelling(
        intendedField(this.#plan, name, path) ?? intendedInSchema(this.#schema, name, path)
      );

    const key = path[path.length - 1];
    const parent = this.#parentOf(path);
    const plan = typeof posted === 'object' ? path.reduce(planBelow, this.#plan) : undefined;
    const value = this.#copy(posted, plan, path, name.length);
    if (!parent) return;
    const earlier = Object.hasOwn(parent, key) ? parent[key] : undefined;

    if (
      isContainer(value)
        ? isVacant(earlier)
        : earlier === undefined && (isPlain || !isListName(name))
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

  #copy(value: unknown, plan: Plan | undefined, path: string[], nameLength: number): unknown {
    enforce(this.#limits, 'depth', path.length);
    enforceNameLength(nameLength);
    if (!isContainer(value)) {
      this.#count(1);
      if (typeof value === 'string') return this.#isKey ? value : withLineFeeds(value);
      if (value instanceof SpelledNumber) return value.asTakenBy(plan, this.#schema.typesAt(path));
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
        [...path, key],
        nameLength + key.length + 1
      );
      if (plan && !isList) refuseSpelling(intendedField(plan, key, [key]));
    }
    return copy;
  }
}
