import type { Check } from '../rules/check.js';

/** When a field's error first appears. */
export type ShowMode = 'blur' | 'change' | 'input' | 'submit';

/** What the markup of a field's controls asks of the engine. */
export interface MarkupRules {
  readonly checks: readonly Check[];
  readonly warnings: readonly Check[];
  readonly show: ShowMode | undefined;
}

/** A field's controls, as far as the engine needs to know them. */
export interface Binding {
  readonly declared: MarkupRules;
  readonly disabled: boolean;
  /** Where only some of the controls are disabled: the value of the others. */
  readonly enabledValue: unknown;
  /** Whether they hold text that makes no value, such as half a date. */
  readonly unreadable: boolean;
  /** Their value when they are empty. */
  readonly blank: unknown;
  readonly element: HTMLElement;
  label(): string | undefined;
  /** Their own message for a rule. */
  template(rule: string): string | undefined;
  /** A value as they would give it back. */
  coerce(value: unknown): unknown;
  /** Whether two values are the same to them. */
  same(a: unknown, b: unknown): boolean;
  /** Makes them show their field's value. */
  write(): void;
  /** Empties them of text that makes no value. */
  dropUnreadable(): void;
  /** Tells them that code has moved or replaced their row, and that the page has yet to follow. */
  displace(): void;
  /** Tells them whether an item of the field shows an error; for `''`, the field itself. */
  markInvalid(part: string, invalid: boolean): void;
}
