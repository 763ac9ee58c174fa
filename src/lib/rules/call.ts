import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Check, Failure, Verdict } from './check.js';
import { toPath } from '../data/names.js';
import type { Converts, SchemaCall } from './schema-fields.js';
import type { ValidatorContext } from './validator.js';
import { clone, isContainer } from '../data/values.js';

/** A schema's issue that asks to be worded by the form's own messages, as one of its rules. */
export interface RuleIssue extends StandardSchemaV1.Issue {
  formwell?: Omit<Failure, 'name'>;
}

/** What a call needs besides the validator's context. */
export interface CallOptions extends SchemaCall {
  timeout?: number;
  /** Aborts the context's signal. */
  abort(): void;
}

const isThenable = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';

const nameIn = (parent: string, key: string): string | undefined =>
  toPath(parent && key ? `${parent}.${key}` : parent + key)?.join('.');

/** Messages by name, nested or flat, as failures that blame those names. */
export function toFailures(
  result: unknown,
  rule: string,
  params: readonly string[] = [],
  name = ''
): Failure[] {
  if (result === false) return [{ rule, params, name }];
  if (result instanceof Error) throw result;
  if (result && typeof result === 'string') return [{ rule, params, name, message: result }];
  if (!isContainer(result)) return [];
  return Object.entries(result).flatMap(([key, inner]) => {
    const isOwnMessage = Array.isArray(result) && !isContainer(inner);
    return toFailures(inner, rule, params, (isOwnMessage ? name : nameIn(name, key)) ?? '');
  });
}

function issueToFailure(issue: RuleIssue, rule: string): Failure {
  const { path = [], formwell } = issue;
  // Some libraries subclass Array for paths, and `map` would call that constructor.
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return {
    ...(formwell ?? { rule, params: [], message: issue.message }),
    name: nameIn('', keys.join('.')) ?? ''
  };
}

/**
 * Calls a check's validator or schema. It never throws, rejects or hangs: those fail as the rule
 * `unchecked`, and the cause is logged. It gets a copy of the value. A form-level function's verdict has no value.
 */
export function callCustom(
  { custom, rule, params, formLevel }: Check,
  value: unknown,
  context: ValidatorContext,
  name: string,
  { timeout = 10_000, abort, ...call }: CallOptions
): Verdict | Promise<Verdict> {
  const schema = (custom as Partial<StandardSchemaV1>)['~standard'];

  function toVerdict(result: unknown): Verdict {
    if (!schema) {
      return { value: formLevel ? undefined : value, failures: toFailures(result, rule, params) };
    }
    const { issues, value: output } = result as { issues?: RuleIssue[]; value?: unknown };
    if (!issues) return { value: output, failures: [] };
    const failures = Array.from(issues, (issue) => issueToFailure(issue, rule));
    return { value, failures: failures.length ? failures : toFailures(false, rule) };
  }

  function unchecked(cause: unknown): Verdict {
    if (!context.signal.aborted) {
      console.error(
        `Formwell: "${rule}" could not check ${name ? `"${name}"` : 'the form'}.`,
        cause
      );
    }
    return { value, failures: toFailures(false, 'unchecked') };
  }

  try {
    const input = (custom as Converts)['~convert']?.(value, call) ?? clone(value);
    const result: unknown = schema
      ? schema.validate(input, { libraryOptions: call })
      : (custom as (value: unknown, context: ValidatorContext) => unknown)(input, context);
    if (!isThenable(result)) return toVerdict(result);

    return new Promise((resolve) => {
      function giveUp(): void {
        resolve(unchecked(new Error(`No answer within ${timeout} ms`)));
        abort();
      }
      // A longer delay would overflow, and fire at once.
      const timer = setTimeout(giveUp, Math.min(timeout, 2 ** 31 - 1));
      const stopTimer = (): void => clearTimeout(timer);
      context.signal.addEventListener('abort', stopTimer);
      Promise.resolve(result).then(toVerdict).catch(unchecked).then(resolve).then(stopTimer);
    });
  } catch (cause) {
    return unchecked(cause);
  }
}
