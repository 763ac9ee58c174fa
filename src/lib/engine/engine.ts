import { memoize } from '../data/memoize.js';
import { readable } from '../data/names.js';
import type { Values } from '../data/values.js';
import type { Check, CheckList, Verdict } from '../rules/check.js';
import { compileFormChecks, createCompiler, type Compile } from '../rules/compile.js';
import type { SharedOptions } from '../rules/definition.js';
import type { Locale } from '../rules/messages.js';
import { toRuleTree, type RuleTree } from '../rules/rule-tree.js';
import type { ShowMode } from './binding.js';
import { checkField } from './checks/check-field.js';
import { checkForm } from './checks/check-form.js';
import { display } from './checks/display.js';
import { FieldRecord } from './field-record.js';
import { Field } from './field.js';
import type { Submit } from './submit.js';

/** The options that the engine reads. */
export interface EngineOptions extends SharedOptions {
  /** Like `rules`, but the messages never block a submit. */
  warn?: Readonly<Record<string, CheckList | undefined>>;
  /** When a field's error first appears. `'blur'` by default. */
  show?: ShowMode;
  /** Whether a value counts as the same as its baseline. */
  equals?(value: unknown, baseline: unknown, name: string): boolean;
  /** What a success does: nothing, make what was sent the baseline, or reset. `'keep'` by default. */
  afterSuccess?: 'keep' | 'commit' | 'reset';
  /** Anything that validators and `onSubmit` need. */
  meta?: Readonly<Values>;
}

/** What the engine needs from the framework around it. */
export interface Host<F = Field> {
  /** Runs code so that what it reads makes no caller reactive. */
  untrack(run: () => void): void;
  /** Hears of a finished batch: the fields whose handles changed, and those that were edited. */
  publish(changed: F[], edited: F[]): void;
  /** Hears that something in a row has changed, which may make the page draw it anew. */
  rowChanged(row: F): void;
}

/** How often listeners or validators may answer a change with another, before that counts as a loop. */
const MOST_ANSWERS = 100;

const logLoop = (field: Field | undefined): void =>
  console.error(`Formwell: "${field?.name}" keeps changing, so it was stopped.`);

/** Runs a user's callback, whose throw must not stop what follows it. */
export function logThrow(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    console.error(error);
  }
}

/** One form's state. Changes are made in a batch, and only the fields that they queue are redone. */
export class Engine {
  readonly options: EngineOptions;
  readonly host: Host;
  readonly compile: Compile;
  readonly ruleTree: RuleTree;
  readonly warnTree: RuleTree;
  readonly formChecks: Check[];
  readonly root: Field;
  readonly readable = memoize(readable);
  locale: Locale | string | undefined;
  /** Whether checks run. They do not before the form attaches, and so never on the server. */
  live = false;

  readonly errors = new FieldRecord<string>();
  readonly warnings = new FieldRecord<string>();
  readonly touched = new FieldRecord<boolean>();
  readonly dirty = new FieldRecord<boolean>();
  /** The fields that fail a check, and so block a submit. */
  readonly failing = new Set<Field>();
  /** The fields with an error from outside. */
  readonly rejected = new Set<Field>();
  readonly pending = new Set<Field>();
  /** How many rounds of checks have begun. */
  rounds = 0;
  validityVersion = 0;
  namesVersion = 0;

  /** The submit that is under way. */
  submit: Submit | undefined;
  submitted = false;
  submitCount = 0;
  result: unknown;

  /** The form-level checks' latest verdicts, and the fields that they blame. */
  formVerdicts: (Verdict | undefined)[] = [];
  blamed: Field[] = [];
  /** Columns such as `rows.*.x` that a check has read, by name. */
  readonly columns = new Map<string, { values: unknown[]; readers?: Map<Field, number> }>();
  /** The fields whose controls have yet to show their value. */
  readonly unwritten = new Set<Field>();
  readonly edits = new Set<Field>();

  #phase: 'idle' | 'changing' | 'telling' = 'idle';
  #queue: Field[] = [];
  readonly #changed: Field[] = [];
  readonly #listeners: (() => void)[] = [];
  readonly #waiting: ((goesOn: boolean) => void)[] = [];
  #answers = 0;
  #lastEdit: Field | undefined;

  constructor(options: EngineOptions, host: Host) {
    this.options = options;
    this.host = host;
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
    if (field.due !== 'nothing') return;
    field.due = 'display';
    this.#queue.push(field);
  }

  /** Queues a field to be checked again. */
  recheck(field: Field): void {
    this.redisplay(field);
    field.due = 'check';
  }

  /** Marks a field as touched and no more, which needs none of the work of displaying it again. */
  markTouched(field: Field): void {
    field.state.touched = true;
    if (field.due !== 'nothing') return;
    this.touched.put(field.name, true);
    field.published = ++field.version;
    this.#changed.push(field);
  }

  /**
   * Makes changes, in this order: values, controls, checks, messages, the page's view of the stores,
   * and last the listeners. So whatever a listener reads is current, and what it writes is a whole
   * batch of its own, whose listeners wait their turn.
   */
  batch(change?: () => void): void {
    const outer = this.#phase;
    if (outer === 'changing') return change?.();
    if (this.#answers > MOST_ANSWERS) return logLoop(this.#lastEdit);
    this.host.untrack(() => {
      try {
        this.#phase = 'changing';
        change?.();
        this.#flush();
        this.#phase = 'telling';
        const edited = [...this.edits];
        this.#lastEdit = edited[0] ?? this.#lastEdit;
        this.edits.clear();
        this.wake(true);
        this.host.publish(this.#changed.splice(0), edited);
        if (outer === 'idle') this.#tell();
      } finally {
        this.#phase = outer;
      }
    });
  }

  /** Queues code that may write to the form, such as a subscriber or a DOM event, for the batch's end. */
  afterwards(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Resolves after the next batch, or to `false` on a reset or a detach. */
  nextBatch(): Promise<boolean> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** Ends the waits for the next batch. */
  wake(goesOn: boolean): void {
    for (const resolve of this.#waiting.splice(0)) resolve(goesOn);
  }

  #flush(): void {
    for (let answers = 0; this.#queue.length || this.unwritten.size;) {
      for (const field of this.unwritten) {
        field.state.binding?.write();
        this.unwritten.delete(field);
      }

      const { valueVersion } = this.root;
      this.#check();
      // A validator has written, so the verdicts that came before are out of date.
      if (valueVersion !== this.root.valueVersion) {
        if (++answers < MOST_ANSWERS) continue;
        logLoop([...this.edits].at(-1));
      }

      const fields = this.#queue;
      this.#queue = [];
      for (const field of fields) field.due = 'nothing';
      for (const field of fields) if (display(field)) this.#changed.push(field);
    }
  }

  #check(): void {
    let checked = false;
    for (const field of this.#queue) {
      if (field.due !== 'check') continue;
      field.due = 'display';
      checked = true;
      if (field.parent) checkField(field);
    }
    if (checked && this.formChecks.length) checkForm(this);
  }

  #tell(): void {
    for (; this.#listeners.length; this.#answers++) this.#listeners.splice(0).forEach(logThrow);
    this.#answers = 0;
  }
}
