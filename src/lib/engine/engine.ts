import type { Check, CheckList, Verdict } from '../rules/check.js';
import { compileFormChecks, createCompiler, type Compile } from '../rules/compile.js';
import type { SharedOptions } from '../rules/definition.js';
import type { Locale } from '../rules/messages.js';
import { toRuleTree, type RuleTree } from '../rules/rule-tree.js';
import type { Values } from '../data/values.js';
import type { ShowMode } from './binding.js';
import { checkField } from './check-field.js';
import { checkForm } from './check-form.js';
import { display } from './display.js';
import { Field } from './field.js';
import type { Sending } from './outside-errors.js';
import { Tally } from './tally.js';

/** The options that the engine reads. */
export interface EngineOptions extends SharedOptions {
  warn?: Readonly<Record<string, CheckList | undefined>>;
  show?: ShowMode;
  meta?: Readonly<Values>;
  equals?(value: unknown, baseline: unknown, name: string): boolean;
}

/** What the engine needs from the framework around it. */
export interface Host {
  /** Runs code so that what it reads makes no caller reactive. */
  untrack(run: () => void): void;
  /** Hears of a finished batch: the fields whose handles changed, and those that were edited. */
  publish(changed: Field[], edited: Field[]): void;
}

/** One form's state. Changes are made in a batch, and only the fields that they queue are redone. */
export class Engine {
  readonly options: EngineOptions;
  readonly compile: Compile;
  readonly ruleTree: RuleTree;
  readonly warnTree: RuleTree;
  readonly formChecks: Check[];
  readonly root: Field;
  locale: Locale | string | undefined;
  /** The baseline as a whole, which a reset restores. */
  initial: Values = {};
  /** Whether checks run. They do not before the form attaches, and so never on the server. */
  live = false;
  /** Grows on a reset or a detach, which cancel whatever is waiting for checks. */
  era = 0;

  readonly errors = new Tally<string>();
  readonly warnings = new Tally<string>();
  readonly touched = new Tally<true>();
  readonly dirty = new Tally<true>();
  /** The fields that fail a check, and so block a submit. */
  readonly failing = new Set<Field>();
  /** The fields with an error from outside. */
  readonly rejected = new Set<Field>();
  readonly pending = new Set<Field>();
  validityVersion = 0;
  valuesVersion = 0;
  namesVersion = 0;

  submitting = false;
  submitted = false;
  submitCount = 0;
  /** Set while values are being sent. */
  sending: Sending | undefined;
  /** How many errors have been set from outside. */
  rejections = 0;

  /** The form-level checks' latest verdicts, and the fields that they blame. */
  formVerdicts: (Verdict | undefined)[] = [];
  blamed: Field[] = [];
  /** Columns such as `rows.*.x` that a check has read, by name. */
  readonly columns = new Map<string, { values: unknown[]; readers?: Map<Field, number> }>();
  /** The fields whose controls have yet to show their value. */
  readonly unwritten = new Set<Field>();
  /** The lists whose rows code has just rearranged, so that the page has yet to follow. */
  readonly rewritten = new Set<Field>();
  readonly edits = new Set<Field>();

  readonly #host: Host;
  #queue: Field[] = [];
  #changed: Field[] = [];
  #waiting: (() => void)[] = [];
  #inBatch = false;

  constructor(options: EngineOptions, host: Host) {
    this.options = options;
    this.#host = host;
    this.compile = createCompiler(options.validators);
    this.ruleTree = toRuleTree(options.rules, this.compile);
    this.warnTree = toRuleTree(options.warn, this.compile);
    this.formChecks = compileFormChecks(options.validate);
    this.root = new Field(this);
    // With no prototype, an object takes thousands of keys without changing its shape for each.
    this.root.value = Object.create(null);
  }

  /** Queues a field for its messages and flags to be brought up to date. */
  redisplay(field: Field): void {
    if (!field.queued) this.#queue.push(field);
    field.queued = true;
  }

  /** Queues a field to be checked again. */
  recheck(field: Field): void {
    field.stale = true;
    this.redisplay(field);
  }

  /** Marks a field as touched and no more, which needs none of the work of displaying it again. */
  markTouched(field: Field): void {
    field.state.touched = true;
    if (field.queued) return;
    this.touched.put(field.name, true);
    field.published = ++field.version;
    this.#changed.push(field);
  }

  /** Queues every field to be checked again. */
  recheckAll(): void {
    for (const field of this.root.all()) this.recheck(field);
  }

  /** Makes changes, then redoes what they queued and tells the host, once. Batches may nest. */
  batch(change: () => void): void {
    if (this.#inBatch) return change();
    this.#inBatch = true;
    this.#host.untrack(() => {
      try {
        change();
        this.#flush();
      } finally {
        this.#inBatch = false;
      }
      const edited = [...this.edits];
      this.edits.clear();
      for (const wake of this.#waiting.splice(0)) wake();
      this.#host.publish(this.#changed.splice(0), edited);
    });
  }

  /** Resolves after the next batch. */
  nextBatch(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #flush(): void {
    while (this.#queue.length || this.unwritten.size) {
      for (const field of this.unwritten) {
        field.state.binding?.write();
        this.unwritten.delete(field);
      }

      const fields = this.#queue;
      let checked = false;
      for (const field of fields) {
        checked ||= field.stale;
        if (field.stale && field.parent) checkField(field);
        field.stale = false;
      }
      if (checked && this.formChecks.length) checkForm(this);

      this.#queue = [];
      for (const field of fields) field.queued = false;
      for (const field of fields) if (display(field)) this.#changed.push(field);
    }
  }
}
