import { clone, type Values } from '../data/values.js';
import { checkedValues } from './checks/check-form.js';
import { messageOf } from './checks/context.js';
import { setErrors } from './checks/outside-errors.js';
import { checkFully, endPauses } from './checks/reveal.js';
import type { Engine } from './engine.js';
import type { FieldState } from './field-state.js';
import type { Field } from './field.js';
import { SubmitError } from './submit-error.js';
import { rebase } from './values/baseline.js';

/** How a submit ended. It is `passed` when it was valid and there was nothing to send it with. */
export type Outcome =
  | { type: 'invalid' | 'cancelled' | 'passed' }
  | { type: 'success'; result: unknown }
  | { type: 'error'; error: unknown };

/** What a submit needs from the layers above. */
export interface SubmitRequest {
  /** Whether it shows every error, only checks, or does neither. */
  checks: 'shown' | 'quiet' | 'none';
  /** Ends it at once. */
  signal: AbortSignal;
  /** Reads the controls again. */
  sync(): void;
  /** Set while the page has yet to follow a change, and so may hold rules that nobody has seen. */
  lag(): Promise<void> | undefined;
  /** Whether the checks that only the page knows of pass. */
  pagePasses(): boolean;
  send: ((values: Values) => unknown) | undefined;
  reset(): void;
  /** Hears of its end, before `submit` returns if nothing had to wait. */
  end(outcome: Outcome): void;
}

/** How a form stood when its values were sent, and what its answer cannot know of. */
export interface Sent {
  /** The state that each row had. */
  rows: Map<Field, FieldState>;
  /** The values of the dirty fields. */
  edits: Map<FieldState, unknown>;
  /** The states of the fields that a person has edited since. */
  retyped: Set<FieldState>;
  /** `refused` once an error is set from outside, and `overtaken` after a reset or a detach. */
  refused?: boolean;
  overtaken?: boolean;
}

/** A submit that is under way. */
export interface Submit {
  isQuiet: boolean;
  /** Set once its checks have passed. */
  sent?: Sent;
  /** Cancels it if it is still waiting for checks. */
  interrupt(): void;
}

function noteSent({ root, dirty }: Engine): Sent {
  const sent: Sent = { rows: new Map(), edits: new Map(), retyped: new Set() };
  function note(field: Field): void {
    if (field.isRow && field.value !== undefined) sent.rows.set(field, field.state);
    field.children?.forEach(note);
  }
  note(root);
  for (const name of dirty.keys()) {
    const { state, value } = root.at(name);
    state.send();
    sent.edits.set(state, clone(value));
  }
  return sent;
}

function reportError(engine: Engine, error: unknown): void {
  const failed = messageOf(engine.root, { rule: 'failed', params: [] });
  const message = error instanceof Error && error.message;
  const errors = error instanceof SubmitError ? error.errors : {};
  if (error instanceof SubmitError) error.message ||= failed;
  // Errors on fields say why already, and that the form did arrive.
  const saysWhy = setErrors(engine, errors);
  if (message || !saysWhy) setErrors(engine, { '': message || failed });
}

/** Records how the last submit ended, where that is known only outside the engine. */
export function setOutcome(engine: Engine, submitted: boolean, result?: unknown): void {
  engine.submitted = submitted;
  engine.result = result;
}

/** Checks the form and sends it. If no check is pending, it does so before it returns. */
export async function submit(engine: Engine, request: SubmitRequest): Promise<void> {
  const { checks, sync, send } = request;
  const cancel = (): void => end({ type: 'cancelled' });
  const mine: Submit = {
    isQuiet: checks === 'quiet',
    interrupt: () => (mine.sent ? void (mine.sent.overtaken = true) : cancel())
  };
  const isOver = (): boolean => engine.submit !== mine;
  const check = (retry: boolean): void =>
    engine.batch(() =>
      checkFully(engine, engine.root.all(), retry, mine.isQuiet ? 'quiet' : 'touch')
    );

  function end(outcome: Outcome): void {
    if (isOver()) return;
    engine.batch(() => {
      if (outcome.type === 'error') reportError(engine, outcome.error);
      engine.submit = undefined;
      if (outcome.type === 'success') setOutcome(engine, true, outcome.result);
      else engine.submitted = outcome.type === 'passed';
    });
    request.end(outcome);
  }

  sync();
  request.signal.onabort = cancel;
  engine.batch(() => {
    engine.submit = mine;
    setOutcome(engine, false);
    if (!mine.isQuiet) engine.submitCount++;
    for (const field of [engine.root, ...engine.rejected]) {
      // A field's error that the form repeats would be back at once, and be read out as new.
      if (!field.state.outsideErrors?.[0].name) field.state.outsideErrors = undefined;
      engine.redisplay(field);
    }
    if (checks !== 'none') check(true);
  });

  if (checks !== 'none') {
    for (let change; !isOver() && (change = endPauses(engine, () => true) ?? request.lag());) {
      await change;
      if (isOver() || engine.pending.size) continue;
      // Controls may have come, gone or changed during the wait.
      sync();
      check(false);
    }
    if (isOver()) return;
    if (!request.pagePasses() || engine.failing.size) {
      check(false);
      return end({ type: 'invalid' });
    }
  }
  if (!send || isOver()) return end({ type: 'passed' });

  const sent = (mine.sent = noteSent(engine));
  try {
    const result = await send(checkedValues(engine));
    if (sent.refused || isOver()) return end({ type: 'invalid' });
    const after = !sent.overtaken && engine.options.afterSuccess;
    // A reset would lose what was typed meanwhile.
    if (after === 'reset' && !sent.retyped.size) request.reset();
    if (after === 'commit') {
      engine.batch(() =>
        sent.edits.forEach(
          (value, state) => state.field.state === state && rebase(state.field, value)
        )
      );
    }
    end({ type: 'success', result });
  } catch (error) {
    // A request that a reset or a detach has aborted is no failure of what the form holds now.
    if (sent.overtaken && (error as Error | undefined)?.name === 'AbortError') cancel();
    else end({ type: 'error', error });
  }
}
