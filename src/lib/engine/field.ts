import type { Check, Failure, Verdict } from '../rules/check.js';
import { isRowKey, toPath } from '../data/names.js';
import { branchesFor, type RuleTree } from '../rules/rule-tree.js';
import { NO_FAILURES } from '../rules/run.js';
import type { Binding } from './binding.js';
import type { Issue } from './display.js';
import type { Engine } from './engine.js';
import type { Run } from './run.js';

/** All that belongs to a field's content rather than to its name, and so moves with its row. */
export class FieldState {
  binding?: Binding;
  baseline?: unknown;
  /** What its controls held when they were found: the baseline where `initial` gives none. */
  found?: unknown;
  touched?: boolean;
  /** Whether its messages are shown. */
  shown?: boolean;
  edited?: boolean;
  /** Whether its debounced validators may run. */
  armed?: boolean;
  /** Whether a new baseline must leave it alone, although it is not dirty. */
  claimed?: boolean;
  /** Whether it is written as a whole, as by a widget, although it may be a list or an object. */
  whole?: boolean;
  /** Whether a control of it has ever been one for a password, a card or a code. */
  secret?: boolean;
  /** Whether it lost its controls because the form was detached. */
  released?: boolean;
  /** Errors that were set from outside. */
  outside?: readonly Failure[];
  /** Its async validators' latest runs. */
  runs?: Run[];
  /** For a row: its key in the baseline. */
  origin?: string;
  /** For a list: whether its rows have left their baseline order. */
  reordered?: boolean;
  /** For a list whose rows are added and removed by code, not by their controls: its manager. */
  manager?: { publish(): void };
  /** The field that holds this state now. */
  field: Field;

  constructor(field: Field) {
    this.field = field;
  }
}

const NO_TREES: readonly RuleTree[] = [];

/** The checks of every field that has none. */
export const NO_CHECKS: readonly Check[] = [];

const checksIn = (trees: readonly RuleTree[]): readonly Check[] =>
  trees.length ? trees.flatMap((tree) => tree.checks ?? []) : NO_CHECKS;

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
  /** Its checks from the `rules` and `warn` options. */
  readonly rules: readonly Check[];
  readonly warnRules: readonly Check[];
  children?: Map<string, Field>;
  state = new FieldState(this);

  /** `undefined` while absent. A container here is live, and never leaves the engine uncopied. */
  value: unknown;
  /** The copy of a container that was last handed out, until something in it changes. */
  snapshot: unknown;
  /** The fields whose checks read this one, each with its `round` at the time. */
  readers?: Map<Field, number>;
  /** How often it has been checked. */
  round = 0;
  /** Grows when something that its handle shows has changed. */
  version = 0;
  /** The version that the host last heard of. */
  published = 0;
  /** Grows when a child comes, goes or moves. */
  shape = 0;
  queued = false;
  stale = false;

  verdict?: Verdict;
  warningVerdict?: Verdict;
  /** What form-level checks blame it for. */
  blame?: Failure[];
  /** Why it is invalid, shown or not. */
  failures = NO_FAILURES;
  /** The messages that it shows. */
  issues?: Issue[];
  /** Whether it counts as a field in the form's records, rather than as mere data. */
  listed = false;

  constructor(engine: Engine, parent?: Field, key = '') {
    this.engine = engine;
    this.parent = parent;
    this.key = key;
    this.name = parent?.parent ? `${parent.name}.${key}` : key;
    this.isRow =
      !!parent?.parent && isRowKey(key) && !parent.ruleTrees.some((tree) => tree.children.has(key));
    this.ruleTrees = parent ? below(parent.ruleTrees, key) : [engine.ruleTree];
    this.warnTrees = parent ? below(parent.warnTrees, key) : [engine.warnTree];
    this.rules = checksIn(this.ruleTrees);
    this.warnRules = checksIn(this.warnTrees);
    engine.recheck(this);

    // What the options name is checked whether or not it has a value or a control.
    for (const trees of [this.ruleTrees, this.warnTrees]) {
      for (const { children } of trees)
        for (const name of children.keys()) if (name !== '*') this.child(name);
    }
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
    if (this.children) for (const child of this.children.values()) child.all(found);
    return found;
  }

  /** This field or the nearest above it that passes the test. */
  closest(test: (field: Field) => unknown): Field | undefined {
    return test(this) ? this : this.parent?.closest(test);
  }

  /** Whether it lies in a row that its list does not hold. */
  get isGone(): boolean {
    return (this.isRow && this.value === undefined) || !!this.parent?.isGone;
  }

  /** Its checks: those of its markup, then those of the options. */
  get checks(): readonly Check[] {
    return joinChecks(this.state.binding?.checks, this.rules);
  }
}

/** Two lists of checks as one, with no copy in the usual case that one is empty. */
export const joinChecks = (first = NO_CHECKS, second: readonly Check[]): readonly Check[] =>
  first.length && second.length ? [...first, ...second] : first.length ? first : second;
