import { clone, equal } from '../../data/values.js';
import { callCustom } from '../../rules/call.js';
import { NO_FAILURES, type Check, type Verdict } from '../../rules/check.js';
import { tagOf } from '../../rules/messages.js';
import { pauses } from '../../rules/validator.js';
import type { FieldState } from '../field-state.js';
import type { Field } from '../field.js';
import { validatorContext, type Track } from './context.js';

/** One call of a validator or schema, with all that it read, so that its answer can be reused. */
export class Run {
  readonly check: Check;
  verdict?: Verdict;
  /** Whether it waited, for a pause or for its answer. Only such a run is worth keeping. */
  waited = false;
  /** The latest round of checks that asked for it. */
  round?: number;
  /** Ends its wait for a pause in typing, while it is waiting. */
  endPause?: () => void;

  readonly #state: FieldState;
  readonly #input: unknown;
  readonly #reads: [read: () => unknown, seen: unknown][] = [];
  #controller?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(state: FieldState, check: Check, input: unknown, pause: number | undefined) {
    this.check = check;
    this.#state = state;
    this.#input = clone(input);
    if (pause === undefined) {
      this.#start();
      return;
    }
    this.waited = true;
    this.endPause = () => {
      this.#stopWaiting();
      this.#start();
      if (this.verdict) this.#settle(this.verdict);
    };
    this.#timer = setTimeout(this.endPause, pause);
  }

  /** Whether it would be given the same input and read the same things now. */
  isCurrent(input: unknown): boolean {
    return equal(input, this.#input) && this.#reads.every(([read, seen]) => equal(read(), seen));
  }

  /** Stops it, unless it has answered. An answer that still comes is ignored. */
  abort(): void {
    this.#stopWaiting();
    if (!this.verdict) this.#controller?.abort();
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.endPause = undefined;
  }

  #start(): void {
    const { name, engine } = this.#state.field;
    const controller = (): AbortController => (this.#controller ??= new AbortController());
    const track: Track = (read) => {
      const seen = read();
      this.#reads.push([read, clone(seen)]);
      return seen;
    };
    const context = validatorContext(
      this.#state,
      this.check.params,
      track,
      () => controller().signal
    );
    const answer = callCustom(this.check, this.#input, context, name, {
      timeout: engine.options.timeout,
      locale: tagOf(engine.locale),
      abort: () => controller().abort()
    });
    if (answer instanceof Promise) {
      this.waited = true;
      answer.then((verdict) => this.#settle(verdict));
    } else this.verdict = answer;
  }

  #settle(verdict: Verdict): void {
    const { field, runs } = this.#state;
    if (!runs?.includes(this)) return;
    this.verdict = verdict;
    field.engine.batch(() => field.engine.recheck(field));
  }
}

/** Ends a round of a field's checks, and aborts the unanswered runs that it did not ask for. */
export function endRound({ state, round }: Field): void {
  if (state.runs) state.dropRuns((run) => run.round !== round && !run.verdict);
}

/** A validator's verdict on a value, or `undefined` while it has not answered. */
export function ask({ state, round }: Field, check: Check, value: unknown): Verdict | undefined {
  const pause = pauses.get(check.custom!);
  if (pause !== undefined && !state.isActive) {
    return { value: check.formLevel ? undefined : value, failures: NO_FAILURES };
  }

  const isSame = ({ check: { custom, params } }: Run): boolean =>
    custom === check.custom && equal(params, check.params);
  let run = state.runs?.find((run) => isSame(run) && run.isCurrent(value));
  if (!run) {
    state.dropRuns((run) => isSame(run) && run.round !== round);
    run = new Run(state, check, value, pause);
    if (run.waited) (state.runs ??= []).push(run);
  }
  run.round = round;
  return run.verdict;
}
