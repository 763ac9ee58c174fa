import { equal } from '../data/values.js';
import type { Check, Scope, Verdict } from '../rules/check.js';
import { runChecks } from '../rules/run.js';
import type { InputField } from './input-field.js';

/** What the scopes of all the fields in one set of values share. */
export interface FormScope {
  readonly tag: string | undefined;
  get(name: string, asker: string): unknown;
  checksOf(name: string): readonly Check[];
  column(name: string): readonly unknown[];
  call(check: Check, value: unknown, name: string): Verdict | Promise<Verdict>;
}

interface Answer {
  check: Check;
  value: unknown;
  verdict?: Verdict;
  /** Settles once there is a verdict, if there was none at once. */
  wait?: Promise<unknown>;
}

/** One field's view of a fixed set of values, with the answers that its validators have given. */
export class FieldScope implements Scope {
  readonly #field: InputField;
  readonly #form: FormScope;
  #answers: Answer[] | undefined;

  constructor(field: InputField, form: FormScope) {
    this.#field = field;
    this.#form = form;
  }

  get name(): string {
    return this.#field.name;
  }

  get locale(): string | undefined {
    return this.#form.tag;
  }

  get hasRows(): boolean {
    return !!this.#field.plan.row;
  }

  /** Runs the field's checks to their end. The result is a promise only if a validator's was. */
  run(): Verdict | Promise<Verdict> {
    const verdict = runChecks(this.#field.plan.checks, this.#field.value, this);
    if (!verdict.pending) return verdict;
    return Promise.all(this.#answers!.map(({ wait }) => wait)).then(() => this.run());
  }

  get(name: string): unknown {
    return this.#form.get(name, this.name);
  }

  checksOf(name: string): readonly Check[] {
    return this.#form.checksOf(name);
  }

  column(name: string): readonly unknown[] {
    return this.#form.column(name);
  }

  ask(check: Check, value: unknown): Verdict | undefined {
    const answers = (this.#answers ??= []);
    const known = answers.find((answer) => answer.check === check && equal(answer.value, value));
    if (known) return known.verdict;
    const answer: Answer = { check, value };
    answers.push(answer);
    const result = this.#form.call(check, value, this.name);
    if (result instanceof Promise) answer.wait = result.then((late) => (answer.verdict = late));
    else answer.verdict = result;
    return answer.verdict;
  }
}
