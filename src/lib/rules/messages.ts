import { BROWSER, DEV } from 'esm-env';
import type { Failure } from './check.js';
import { isDateLike, resolveToday, writeDate } from './dates.js';
import type { SharedOptions } from './definition.js';
import { english } from './english.js';
import { columnOf, toPath } from '../data/names.js';
import { decimalMark, isNumberLike, writeNumber } from './numbers.js';
import type { ValidatorContext } from './validator.js';
import { own } from '../data/values.js';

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

/** The `locale` option's value at this moment. A malformed tag throws here, not on a keystroke. */
export function currentLocale({ locale }: SharedOptions): Locale | string | undefined {
  const current = typeof locale === 'function' ? locale() : locale;
  try {
    if (current !== undefined) Intl.getCanonicalLocales(tagOf(current));
  } catch (error) {
    throw DEV || !BROWSER
      ? new RangeError(
          `Formwell: the locale "${tagOf(current)}" is no BCP 47 tag, such as "de-CH".`
        )
      : error;
  }
  return current;
}

/** A locale's BCP 47 tag. */
export const tagOf = (locale: Locale | string | undefined): string | undefined =>
  typeof locale === 'object' ? locale.tag : locale;

const DATE_RULE = /^(after|before|(min|max)-date)$/;
const FIELD_RULE = /^(match|different|required-(if|unless))$/;
const BOUND_RULE = /^(min|max|gt|lt|between)$/;
const AMOUNT_RULE = /^((min|max)?len|step|digits|file-size-mb)$/;

/** A record's entry for a field: by its name, or with `*` for its innermost row or for every row. */
const entryFor = (record: unknown, name: string, suffix = ''): unknown =>
  record &&
  (own(record, name + suffix) ??
    own(record, columnOf(name) + suffix) ??
    own(record, name.replace(/(?<![^.])\d+(?![^.])/g, '*') + suffix));

/** What the `labels` option calls a field, by its own name or a name with `*`, or else its schema. */
export const labelFromOptions = (name: string, options: SharedOptions): string | undefined =>
  (entryFor(options.labels, name) as string | undefined) ?? options['~fields']?.at(name)?.label;

/** Puts a failure into words. */
export function wordFailure(
  failure: Failure,
  subject: Subject,
  options: SharedOptions,
  locale: Locale | string | undefined
): string {
  const { rule, params, variant } = failure;
  if (failure.message !== undefined) return failure.message;
  const tag = tagOf(locale);
  const pack = own(locale, 'messages');
  const wordingIn = (messages: unknown): unknown =>
    (variant ? (own(messages, `${rule}-${variant}`) ?? own(messages, variant)) : undefined) ??
    own(messages, rule);

  const given =
    subject.template?.(rule) ||
    entryFor(options.messages, subject.name, `.${rule}`) ||
    own(options.messages, rule);
  if (!given && failure.browser) return failure.browser;
  const message = (given || wordingIn(pack) || failure.english || wordingIn(english)) as
    Message | undefined;
  if (!message) return wordFailure({ rule: 'invalid', params }, subject, options, locale);
  if (typeof message === 'function') {
    const failed = { rule, value: subject.value, locale: tag ?? 'en' };
    try {
      return message(Object.assign(subject.context(params), failed));
    } catch (error) {
      console.error(`Formwell: the message of "${rule}" could not be worded.`, error);
      return wordFailure(failure, subject, {}, given ? locale : tag);
    }
  }

  function writeParam(param: string, index: number): string {
    if (DATE_RULE.test(rule)) {
      if (param === 'today') return (own(pack, 'ui:today') as string | undefined) ?? param;
      if (isDateLike(param)) return writeDate(resolveToday(param), tag);
    } else if (BOUND_RULE.test(rule)) {
      if (isNumberLike(param)) return writeNumber(param, tag);
    } else if (index || !FIELD_RULE.test(rule)) {
      return AMOUNT_RULE.test(rule) ? writeNumber(param, tag) : param;
    }
    return subject.labelOf(toPath(param)?.join('.') ?? param);
  }

  function example(): string {
    if (rule === 'url') return `${params[0] ?? 'https'}://example.com`;
    if ((variant ?? rule) === 'date') return writeDate('2030-12-31', tag);
    return `1234${params[0] === 'plain' ? '.' : decimalMark(tag)}5`;
  }

  const withMark = (mark: string): string => `${subject.value}`.trim().replace(/[.．]/, mark);
  function fill(key: string): string {
    if (key === 'label') return subject.label;
    if (key === 'list') return params.join(', ');
    if (key === 's') return params[0] === '1' ? '' : 's';
    if (key === 'example') return example();
    if (key === 'thousands') return withMark('');
    if (key === 'fraction') return withMark(decimalMark(tag));
    return (+key) in params ? writeParam(params[+key], +key) : `{${key}}`;
  }

  // Text and keys take turns. It is one pass, so braces in a label or a parameter stay text.
  return message.split(/\{(\w+)\}/).reduce((text, part, at) => text + (at % 2 ? fill(part) : part));
}
