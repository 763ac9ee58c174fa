import type { Values } from '../data/values.js';

/** What a validator may know. It runs again when something that it read here changes. */
export interface ValidatorContext {
  /** The field's dotted name; `''` for a form-level function. */
  readonly name: string;
  readonly label: string;
  /** The parameters that follow its name in a rule string. */
  readonly params: readonly string[];
  /** Another field's value. A `*` in the name means the same row. */
  readonly get: (name: string) => unknown;
  readonly values: Readonly<Values>;
  /** Whether the field differs from its baseline. Always `true` on the server. */
  readonly dirty: boolean;
  /** Whether a submit is under way. Always `true` on the server. */
  readonly submitting: boolean;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** The `meta` option. */
  readonly meta: Readonly<Values>;
  /** The field's control, in a browser. */
  readonly element?: HTMLElement;
}

/** Messages fail with those words and `false` with the rule's own. Anything else passes. */
export type ValidatorResult = string | readonly string[] | boolean | null | undefined | void;

/** Checks one value, which may be empty, as earlier rules left it. */
export type Validator<Value = unknown> = {
  // As a method, it lets users annotate the value with the type that their rules give it.
  check(value: Value, context: ValidatorContext): ValidatorResult | PromiseLike<ValidatorResult>;
}['check'];

/** Messages by field name, nested or flat. `''` is the form itself. */
export interface MessagesByName {
  readonly [name: string]:
    ValidatorResult | MessagesByName | readonly (MessagesByName | undefined)[];
}

/** Checks the whole form. */
export type FormValidator<Checked = Values> = {
  check(
    values: Checked,
    context: ValidatorContext
  ): MessagesByName | ValidatorResult | PromiseLike<MessagesByName | ValidatorResult>;
}['check'];

/** How long each debounced validator waits, in milliseconds. */
export const pauses = new WeakMap<object, number>();

/**
 * Makes a validator, or a form-level function, wait for a pause in typing. It does not run when the
 * form loads. A submit and the server skip the wait.
 */
export function debounced<Value = string, Result = ValidatorResult>(
  // Where the place that it is used in says nothing of the value, it is taken for text.
  validator: (value: unknown extends Value ? string : Value, context: ValidatorContext) => Result,
  ms: number = 300
): (value: Value, context: ValidatorContext) => Result {
  const copy: typeof validator = (value, context) => validator(value, context);
  pauses.set(copy, ms);
  return copy as (value: Value, context: ValidatorContext) => Result;
}
