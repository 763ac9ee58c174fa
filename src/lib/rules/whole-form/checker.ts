import { callCustom } from '../call.js';
import type { Check, Failure, Scope, Verdict } from '../check.js';
import type { SharedOptions } from '../definition.js';
import { currentLocale, labelFromOptions, tagOf, wordFailure, type Locale } from '../messages.js';
import { inSameRow, readable, toPath } from '../../data/names.js';
import { runChecks } from '../run.js';
import type { InputField } from './input-field.js';
import type { ValidatorContext } from '../validator.js';
import { clone, columnIn, equal, getAt, type Values } from '../../data/values.js';

interface Answer {
  check: Check;
  value: unknown;
  verdict?: Verdict;
}

/** What the caller adds to the options for one set of values. */
export interface CallerOptions {
  meta?: Values;
  /** Whether a built-in rule may read another field's value. If not, it finds the field absent. */
  mayRead?(value: unknown): boolean;
}

function read(values: unknown, name: string, asker: string): unknown {
  const path = toPath(name);
  return (
    path && getAt(values, path.includes('*') ? inSameRow(path.join('.'), asker).split('.') : path)
  );
}

/** What the checks of one fixed set of values may know, and how their failures are worded. */
export class Checker {
  readonly #values: Values;
  readonly #options: SharedOptions;
  readonly #meta: Values;
  readonly #mayRead: CallerOptions['mayRead'];
  readonly #locale: Locale | string | undefined;
  readonly #columns = new Map<string, unknown[]>();
  /** Validators share one copy, since a copy for each row would cost the square of the rows. */
  #copy?: Values;

  constructor(values: Values, options: SharedOptions, { meta = {}, mayRead }: CallerOptions = {}) {
    this.#values = values;
    this.#options = options;
    this.#meta = meta;
    this.#mayRead = mayRead;
    this.#locale = currentLocale(options);
  }

  /** Runs a field's checks to their end. The result is a promise only if a validator's was. */
  check({ name, plan: { checks, row }, value }: InputField): Verdict | Promise<Verdict> {
    const answers: Answer[] = [];
    const waits: Promise<unknown>[] = [];
    const scope: Scope = {
      name,
      hasRows: !!row,
      locale: tagOf(this.#locale),
      get: (other) => {
        const found = read(this.#values, other, name);
        return this.#mayRead?.(found) === false ? undefined : found;
      },
      column: (column) => this.#column(column),
      ask: (check, value) => {
        const known = answers.find(
          (answer) => answer.check === check && equal(answer.value, value)
        );
        if (known) return known.verdict;
        const answer: Answer = { check, value };
        answers.push(answer);
        const result = this.call(check, value, name);
        if (result instanceof Promise) waits.push(result.then((late) => (answer.verdict = late)));
        else answer.verdict = result;
        return answer.verdict;
      }
    };
    function run(): Verdict | Promise<Verdict> {
      const verdict = runChecks(checks, value, scope);
      return verdict.pending ? Promise.all(waits).then(run) : verdict;
    }
    return run();
  }

  /** Calls a validator or a schema on a copy of the value. */
  call(check: Check, value: unknown, name: string): Verdict | Promise<Verdict> {
    const controller = new AbortController();
    const context = this.#context(name, this.#label(name), check.params, controller);
    return callCustom(check, value, context, name, {
      timeout: this.#options.timeout,
      locale: tagOf(this.#locale),
      abort: () => controller.abort()
    });
  }

  /** Puts a field's failure into words. */
  word(failure: Failure, name: string): string {
    return this.#word(failure, name, this.#label(name, failure.label));
  }

  #word(failure: Failure, name: string, label: string): string {
    const subject = {
      name,
      label,
      value: read(this.#values, name, name),
      labelOf: (other: string) => this.#label(inSameRow(other, name)),
      context: (params: readonly string[]) => this.#context(name, label, params)
    };
    return wordFailure(failure, subject, this.#options, this.#locale);
  }

  #label(name: string, title?: string): string {
    if (!name) return this.#word({ rule: 'form', params: [] }, '', '');
    return labelFromOptions(name, this.#options) ?? title ?? readable(name);
  }

  #context(
    name: string,
    label: string,
    params: readonly string[],
    controller = new AbortController()
  ): ValidatorContext {
    const values = (): Values => (this.#copy ??= clone(this.#values));
    return {
      name,
      label,
      params,
      get: (other) => read(values(), other, name),
      get values() {
        return values();
      },
      dirty: true,
      submitting: true,
      get signal() {
        return controller.signal;
      },
      meta: this.#meta
    };
  }

  #column(name: string): unknown[] {
    let column = this.#columns.get(name);
    if (!column) this.#columns.set(name, (column = columnIn(this.#values, name)));
    return column;
  }
}
