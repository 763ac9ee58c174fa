import type { Check, Test } from '../check.js';
import { isEmpty } from '../values.js';

/**
 * A built-in rule: what its parameters, joined by commas, must look like, and what makes its test
 * from them and the field's earlier checks. That gives `false` if they still make no sense.
 */
export type BuiltIn = [
  accepts: RegExp,
  make: (params: readonly string[], earlier: readonly Check[]) => Test | false
];

/** Built-in rules by name. */
export type BuiltIns = Record<string, BuiltIn>;

/** No parameters. */
export const NONE = /^$/;
/** One parameter. */
export const ONE = /^[^,]+$/;
/** One parameter or more. */
export const SOME = /./s;

/** Makes a test pass empty values. */
export const ifFilled =
  (test: Test): Test =>
  (value, scope) =>
    isEmpty(value) || test(value, scope);

/** A list's items, or a single value as the only item. */
export const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
