import type { Dotted } from './names.js';
import type { Rule } from './parse.js';

/** The rules whose first parameter is a field. */
export type FieldRule = 'match' | 'different' | 'required-if' | 'required-unless' | 'only-if';
/** The rules whose parameters are numbers or fields. */
export type BoundRule = 'min' | 'max' | 'gt' | 'lt' | 'between';
/** The rules whose parameter is a date, a time or a field. */
export type DateRule = 'after' | 'before' | 'min-date' | 'max-date';

type RuleWithParams =
  | FieldRule
  | DateRule
  | 'len'
  | 'minlen'
  | 'maxlen'
  | BoundRule
  | 'step'
  | 'in'
  | 'not-in'
  | 'pattern'
  | 'file-size-mb'
  | 'accept';

/** The name of every built-in rule. */
export type BuiltInName =
  | RuleWithParams
  | 'required'
  | 'optional'
  | 'email'
  | 'url'
  | 'ip'
  | 'uuid'
  | 'alpha'
  | 'alphanum'
  | 'digits'
  | 'number'
  | 'integer'
  | 'date'
  | 'time'
  | 'month'
  | 'yes-no'
  | 'lowercase'
  | 'uppercase'
  | 'distinct'
  | 'boolean'
  | 'list'
  | 'file'
  | 'trim'
  | 'secret'
  | 'all';

/** No rule string is one of these, so the compiler refuses it, and prints the message. */
export interface Mistake<Message> {
  mistake: Message;
}

type UnknownField<Name, Names> =
  Dotted<Name> extends Names ? never : `unknown field: ${Name & string}`;

type UnknownFields<Name, Names> = Name extends string ? UnknownField<Name, Names> : never;

type Today = 'today' | `today${'+' | '-'}${number}${'d' | 'w' | 'm' | 'y'}`;

type InParams<
  Name extends string,
  Params extends unknown[],
  Names
> = undefined extends Params[number]
  ? `a quote is not closed in: ${Name}`
  : [Name, Params] extends [RuleWithParams, [] | ['']]
    ? `a parameter is missing in: ${Name}`
    : Name extends FieldRule
      ? UnknownField<Params[0], Names>
      : Name extends DateRule
        ? UnknownFields<Exclude<Params[0], Today | `${number}${string}`>, Names>
        : Name extends BoundRule
          ? UnknownFields<Exclude<Params[number], `${number}`>, Names>
          : never;

type InRule<One, Validators, Names> =
  One extends Rule<infer Name extends string, infer Params extends unknown[]>
    ? Name extends Validators
      ? never
      : Name extends BuiltInName
        ? InParams<Name, Params, Names>
        : `unknown rule: ${Name}`
    : never;

type ValueRule =
  | 'number'
  | 'integer'
  | 'date'
  | 'time'
  | 'month'
  | 'yes-no'
  | 'email'
  | 'url'
  | 'ip'
  | 'uuid'
  | 'alpha'
  | 'alphanum'
  | 'digits'
  | 'pattern'
  | BoundRule
  | 'step';

/** A rule for one value would fail every list that has an item. */
type InList<Name, Used, Validators> = 'list' extends Used
  ? `${Exclude<Extract<Used, ValueRule>, Validators>} checks one value: give it to ${Dotted<Name> & string}.*`
  : never;

type NameOf<One> = One extends Rule<infer Name, unknown> ? Name : never;

/** What is wrong with a field's name or its rules, in words, or else `never`. */
export type InField<Name, Rules, Validators, Names> =
  | UnknownField<Name, Names>
  | InRule<Rules, Validators, Names>
  | InList<Name, NameOf<Rules>, Validators>;
