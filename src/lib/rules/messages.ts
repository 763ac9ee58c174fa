import type { Failure } from './check.js';
import type { SharedOptions } from './definition.js';
import type { ValidatorContext } from './validator.js';

/** What a message function may know: a validator's context, and what failed. */
export interface MessageContext extends ValidatorContext {
  readonly rule: string;
  readonly value: unknown;
  /** The BCP 47 tag. */
  readonly locale: string;
}

/** A template with `{label}`, `{0}`, `{1}` and so on, or a function that returns the text. */
export type Message = string | ((context: MessageContext) => string);

/** A language: its BCP 47 tag, and every message. */
export interface Locale {
  readonly tag: string;
  readonly messages: Readonly<Record<string, Message>>;
}

/** The field that a message is about. */
export interface Subject {
  /** Its dotted name; `''` for the form itself. */
  readonly name: string;
  readonly label: string;
  /** Its value as it was entered. */
  readonly value: unknown;
  /** Another field's label. A `*` means the same row. */
  labelOf(name: string): string;
  /** A new validator context, which the caller may extend. Made only for a message function. */
  context(params: readonly string[]): ValidatorContext;
  /** Its control's own template for a rule, which wins over all others. */
  template?(rule: string): string | null | undefined;
}

/** The `locale` option's value at this moment. */
export const currentLocale = ({ locale }: SharedOptions): Locale | string | undefined =>
  typeof locale === 'function' ? locale() : locale;

/** A locale's BCP 47 tag. */
export const tagOf = (locale: Locale | string | undefined): string | undefined =>
  typeof locale === 'object' ? locale.tag : locale;

/** What the `labels` option calls a field, by its own name or a name with `*`. */
export declare function labelFromOptions(name: string, options: SharedOptions): string | undefined;

/** Puts a failure into words. */
export declare function wordFailure(
  failure: Failure,
  subject: Subject,
  options: SharedOptions,
  locale: Locale | string | undefined
): string;
