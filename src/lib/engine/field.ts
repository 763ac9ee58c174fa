import { isRowKey, toPath } from '../data/names.js';
import { NO_FAILURES, type Check, type Failure, type Verdict } from '../rules/check.js';
import { branchesFor, type RuleTree } from '../rules/rule-tree.js';
import type { ShowMode } from './binding.js';
import type { Issue } from './checks/display.js';
import type { Engine } from './engine.js';
import { FieldState } from './field-state.js';

const NO_TREES: readonly RuleTree[] = [];

/** The checks of every field that has none. */
export const NO_CHECKS: readonly Check[] = [];

/** Two lists of checks as one, with no copy in the usual case that one is empty. */
export const joinChecks = (first = NO_CHECKS, second = NO_CHECKS): readonly Check[] =>
  first.length && second.length ? [...first, ...second] : first.length ? first : second;

/** The checks that some branches of `rules` or `warn` hold. */
export const checksIn = (trees: readonly RuleTree[]): readonly Check[] =>
  trees.reduce((checks, tree) => joinChecks(checks, tree.checks), NO_CHECKS);

const below = (trees: readonly RuleTree[], key: string): readonly RuleTree[] =>
  trees.some((tree) => tree.children.size) ? branchesFor(trees, key) : NO_TREES;

const childOf = (field: Field, key: string): Field => field.child(key);

/** A named place in the tree of values. The form itself is the root, and its name is `''`. */
export class Field {
  readonly engine: Engine;
  readonly parent: Field | undefined;
  readonly key: string;
  readonly name: string;
  /** Whether it is a row, which has no rules or messages while its list does not hold it. */
  readonly isRow: boolean;
  readonly ruleTrees: readonly RuleTree[];
  readonly warnTrees: readonly RuleTree[];
  /** Its checks from the definition. */
  readonly rules: readonly Check[];
  children?: Map<string, Field>;
  state = new FieldState(this);

  /** `undefined` while absent. A container here is live, and never leaves the core uncopied. */
  value: unknown;
  /** The copy of a container that was last handed out, until something in it changes. */
  snapshot: unknown;
  /** The number of its latest round of checks. */
  round = 0;
  /** Grows when something that its handle shows has changed. */
  version = 0;
  /** The version that the host last heard of. */
  published = 0;
  /** Grows when its value, or one in it, has changed. */
  valueVersion = 0;
  /** Grows when a child comes, goes or moves. */
  childrenVersion = 0;
  /** What the batch has yet to do for it. A check is followed by a display. */
  due: 'nothing' | 'display' | 'check' = 'nothing';

  verdict?: Verdict;
  /** Why it is invalid, shown or not. */
  failures = NO_FAILURES;
  /** The messages that it shows. */
  issues?: Issue[];
  /** Whether it counts as a field in the form's records, rather than as mere data. */
  listed = false;

  /** The fields whose checks read this one, each with its `round` at the time. */
  declare readers?: Map<Field, number>;
  declare warningVerdict?: Verdict;
  /** What form-level checks blame it for. */
  declare blame?: Failure[];
  /** Whether an `only-if` leaves it out. */
  declare isOff?: boolean;

  constructor(engine: Engine, parent?: Field, key = '') {
    this.engine = engine;
    this.parent = parent;
    this.key = key;
    this.name = parent?.parent ? `${parent.name}.${key}` : key;
    this.isRow =
      !!parent?.parent && isRowKey(key) && !parent.ruleTrees.some((tree) => tree.children.has(key));
    this.ruleTrees = parent ? below(parent.ruleTrees, key) : [engine.ruleTree];
    this.warnTrees = parent ? below(parent.warnTrees, key) : [engine.warnTree];
    const described = parent && engine.options['~fields']?.at(this.name);
    this.rules = joinChecks(described?.checks, checksIn(this.ruleTrees));
    engine.recheck(this);

    // What the options name is checked whether or not it has a value or a control.
    for (const { children } of this.ruleTrees.concat(this.warnTrees))
      for (const name of children.keys()) if (name !== '*') this.child(name);
  }

  /** The field under this one with that key, made if need be. */
  child(key: string): Field {
    let child = (this.children ??= new Map()).get(key);
    if (!child) this.children.set(key, (child = new Field(this.engine, this, key)));
    return child;
  }

  /** The field under this one with that name. A forbidden name gives one that holds nothing. */
  at(name: string): Field {
    return (toPath(name) ?? ['__proto__']).reduce(childOf, this);
  }

  /** This field and all below it, parents first. */
  all(found: Field[] = []): Field[] {
    found.push(this);
    this.children?.forEach((child) => child.all(found));
    return found;
  }

  /** This field or the nearest above it that passes the test. */
  closest(test: (field: Field) => unknown): Field | undefined {
    return test(this) ? this : this.parent?.closest(test);
  }

  /** How many rows it has, if it is a list. */
  get length(): number {
    return Array.isArray(this.value) ? this.value.length : 0;
  }

  /** Whether it lies in a row that its list does not hold. */
  get isGone(): boolean {
    return (this.isRow && this.value === undefined) || !!this.parent?.isGone;
  }

  /** Whether it is checked and submitted: neither disabled nor in a row that has gone. */
  get counts(): boolean {
    if (this.state.binding?.disabled || (this.isRow && this.value === undefined)) return false;
    return !this.parent || this.parent.counts;
  }

  /** Its checks: those of its markup, then those of the definition. */
  get checks(): readonly Check[] {
    return joinChecks(this.state.binding?.declared.checks, this.rules);
  }

  get showMode(): ShowMode {
    return this.state.binding?.declared.show ?? this.engine.options.show ?? 'blur';
  }
}
