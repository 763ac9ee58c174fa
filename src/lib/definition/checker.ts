import { memoize } from '../data/memoize.js';
import { inSameRow, isRowKey, readable, toPath } from '../data/names.js';
import { clone, columnIn, getAt, type Values } from '../data/values.js';
import { callCustom } from '../rules/call.js';
import type { Check, Failure, Verdict } from '../rules/check.js';
import type { SharedOptions } from '../rules/definition.js';
import {
  currentLocale,
  labelFromOptions,
  tagOf,
  wordFailure,
  type Locale,
  type Subject
} from '../rules/messages.js';
import type { SchemaCall } from '../rules/schema-fields.js';
import type { ValidatorContext } from '../rules/validator.js';
import type { FormScope } from './field-scope.js';
import { checksAt, type Plan } from './plan.js';

/** What the caller adds to the options for one set of values. */
export interface CallerOptions {
  meta?: Values;
  source?: SchemaCall['source'];
  /** Whether a built-in rule may read another field's value. If not, it finds the field absent. */
  mayRead?(value: unknown): boolean;
}

/** A failure in words. */
export interface Wording {
  message: string;
  /** Whether the words may hold a value, as any may that are no plain template. */
  mayQuote: boolean;
}

function read(values: unknown, name: string, asker: string): unknown {
  const path = toPath(name);
  return (
    path && getAt(values, path.includes('*') ? inSameRow(path.join('.'), asker).split('.') : path)
  );
}

/** What the checks of one fixed set of values may know, and how their failures are worded. */
export class Checker implements FormScope {
  readonly tag: string | undefined;
  readonly column = memoize((name: string) => columnIn(this.#values, name));
  readonly checksOf = memoize((name: string): readonly Check[] => [
    ...(this.#options['~fields']?.at(name)?.checks ?? []),
    ...checksAt(this.#plan, name)
  ]);
  readonly #readable = memoize(readable);
  readonly #values: Values;
  readonly #plan: Plan;
  readonly #options: SharedOptions;
  readonly #meta: Values;
  readonly #mayRead: CallerOptions['mayRead'];
  readonly #source: CallerOptions['source'];
  readonly #locale: Locale | string | undefined;
  /** Validators share one copy, since a copy for each row would cost the square of the rows. */
  #copy?: Values;

  constructor(
    values: Values,
    plan: Plan,
    options: SharedOptions,
    { meta = {}, mayRead, source }: CallerOptions = {}
  ) {
    this.#values = values;
    this.#plan = plan;
    this.#options = options;
    this.#meta = meta;
    this.#mayRead = mayRead;
    this.#source = source;
    this.#locale = currentLocale(options);
    this.tag = tagOf(this.#locale);
  }

  /** Another field's value, for a built-in rule. */
  get(name: string, asker: string): unknown {
    const found = read(this.#values, name, asker);
    return this.#mayRead?.(found) === false ? undefined : found;
  }

  /** Calls a validator or a schema on a copy of the value. */
  call(check: Check, value: unknown, name: string): Verdict | Promise<Verdict> {
    const controller = new AbortController();
    const context = this.context(name, this.label(name), check.params, controller);
    return callCustom(check, value, context, name, {
      timeout: this.#options.timeout,
      locale: this.tag,
      source: this.#source,
      abort: () => controller.abort()
    });
  }

  /** Puts a field's failure into words. */
  word(failure: Failure, name: string, label: string = this.label(name, failure.label)): Wording {
    const subject = new WatchedSubject(this, name, label);
    const message = wordFailure(failure, subject, this.#options, this.#locale);
    return { message, mayQuote: subject.wasRead || failure.message !== undefined };
  }

  /** What messages call a field. */
  label(name: string, title?: string): string {
    if (!name) return this.word({ rule: 'form', params: [] }, '', '').message;
    // The rows of a list end alike, and making a name readable is slow.
    const ending = name.slice(name.lastIndexOf('.') + 1);
    return (
      labelFromOptions(name, this.#options) ??
      title ??
      this.#readable(isRowKey(ending) ? name : ending || name)
    );
  }

  /** A field's value as it was entered. */
  entered(name: string): unknown {
    return read(this.#values, name, name);
  }

  /** What a validator or a message function may know. */
  context(
    name: string,
    label: string,
    params: readonly string[],
    controller: AbortController = new AbortController()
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
}

/** The field that a message is about. It notes whether the wording looked at its value. */
class WatchedSubject implements Subject {
  readonly name: string;
  readonly label: string;
  wasRead = false;
  readonly #checker: Checker;

  constructor(checker: Checker, name: string, label: string) {
    this.#checker = checker;
    this.name = name;
    this.label = label;
  }

  get value(): unknown {
    this.wasRead = true;
    return this.#checker.entered(this.name);
  }

  labelOf(other: string): string {
    return this.#checker.label(inSameRow(other, this.name));
  }

  context(params: readonly string[]): ValidatorContext {
    return this.#checker.context(this.name, this.label, params);
  }
}
