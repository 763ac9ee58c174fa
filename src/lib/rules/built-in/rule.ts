import type { Check, Test, TestResult } from '../check.js';
import { isEmpty } from '../../data/values.js';

/** Makes a rule's test from its parameters and the field's earlier checks, or refuses them. */
export type BuiltIn = (params: readonly string[], earlier: readonly Check[]) => Test | false;

/** Built-in rules by name. */
export type BuiltIns = Record<string, BuiltIn>;

/** No parameters. */
export const NONE = /^$/;
/** One parameter. */
export const ONE = /^[^,]+$/;
/** One parameter or more. */
export const SOME = /./s;

/** A rule whose parameters, joined by commas, must match `syntax`. */
export const taking =
  (syntax: RegExp, make: BuiltIn): BuiltIn =>
  (params, earlier) =>
    syntax.test(params.join()) && make(params, earlier);

/** A rule with no parameters. */
export const bare = (test: Test): BuiltIn => taking(NONE, () => test);

/** Passes an empty value. Blank text that no rule has looked at must not come out as it went in. */
export const passEmpty = (value: unknown): TestResult => typeof value !== 'string' || { value: '' };

/** Makes a test pass empty values. */
export const ifFilled =
  (test: Test): Test =>
  (value, scope) =>
    isEmpty(value) ? passEmpty(value) : test(value, scope);

/** A list's items, or a single value as the only item. */
export const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value.flat(0) : [value];
