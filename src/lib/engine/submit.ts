import { messageOf } from './context.js';
import type { Values } from '../data/values.js';
import { checkedValues } from './check-form.js';
import type { Engine } from './engine.js';
import { setErrors, startSending } from './outside-errors.js';
import { hurry, reveal } from './reveal.js';
import { SubmitError } from './submit-error.js';

/** How a submit ended. It is `passed` when it was valid and there was nothing to send it with. */
export type Outcome =
  | { type: 'invalid' | 'cancelled' | 'passed' }
  | { type: 'success'; result: unknown }
  | { type: 'error'; error: unknown };

/** What a submit needs from the layers above. */
export interface Attempt {
  skipChecks: boolean;
  /** Reads the controls again. */
  sync(): void;
  /** Set while the page has yet to render controls, whose markup may hold rules. */
  rendering(): Promise<void> | undefined;
  send: ((values: Values) => unknown) | undefined;
}

function showAll(engine: Engine, retry: boolean, fields = engine.root.all()): void {
  for (const field of reveal(engine, fields, retry))
    if (!field.state.touched && (field.listed || field.rules.length)) engine.markTouched(field);
}

function reportError(engine: Engine, error: unknown): void {
  const failed = messageOf(engine.root, { rule: 'failed', params: [] });
  if (error instanceof SubmitError) error.message ||= failed;
  setErrors(engine, { '': (error instanceof Error && error.message) || failed });
  if (error instanceof SubmitError) setErrors(engine, error.errors);
}

/** Checks the form and sends it. If no check is pending, it does so before it returns. */
export async function submit(
  engine: Engine,
  { skipChecks, sync, rendering, send }: Attempt
): Promise<Outcome> {
  const { era } = engine;
  function end(outcome: Outcome): Outcome {
    engine.batch(() => {
      if (outcome.type === 'error') reportError(engine, outcome.error);
      engine.sending = undefined;
      engine.submitting = false;
      engine.submitted = outcome.type === 'success' || outcome.type === 'passed';
    });
    return outcome;
  }

  sync();
  engine.batch(() => {
    engine.submitting = true;
    engine.submitted = false;
    engine.submitCount++;
    const fields = engine.root.all();
    for (const field of fields) {
      if (!field.state.outside) continue;
      field.state.outside = undefined;
      engine.redisplay(field);
    }
    if (!skipChecks) showAll(engine, true, fields);
  });

  if (!skipChecks) {
    for (let change; (change = hurry(engine, () => true) ?? rendering());) {
      await change;
      if (era !== engine.era) return end({ type: 'cancelled' });
      if (engine.pending.size) continue;
      // Controls may have come, gone or changed during the wait.
      sync();
      engine.batch(() => showAll(engine, false));
    }
    if (engine.failing.size) {
      engine.batch(() => showAll(engine, false));
      return end({ type: 'invalid' });
    }
  }
  if (!send) return end({ type: 'passed' });

  const { rejections } = engine;
  engine.sending = startSending(engine);
  try {
    const result = await send(checkedValues(engine));
    return end(
      rejections === engine.rejections ? { type: 'success', result } : { type: 'invalid' }
    );
  } catch (error) {
    // A request that a reset or a detach has aborted is no failure of what the form holds now.
    const isCancelled = era !== engine.era && (error as Error | undefined)?.name === 'AbortError';
    return end(isCancelled ? { type: 'cancelled' } : { type: 'error', error });
  }
}
