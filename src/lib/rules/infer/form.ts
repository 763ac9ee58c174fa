import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Values } from '../../data/values.js';
import type { SchemaType, Side } from './field.js';
import type { Merge, RuleValues, Widened } from './values.js';

/** Everything that can give a form its types. Each is `unknown` where it was not given. */
export interface Sources {
  /** A type argument. */
  given: unknown;
  rules: unknown;
  /** The names of the validators. */
  validators: string;
  validate: unknown;
  /** The `~standard` of a definition. */
  standard: unknown;
  initial: unknown;
}

/** Whether a type names fields, unlike `unknown`, `{}` and `Record<string, unknown>`. */
type NamesFields<Type> = [Type] extends [never]
  ? false
  : string extends keyof Type
    ? false
    : [Type extends unknown ? keyof Type : never] extends [never]
      ? false
      : true;

/** The items of `validate`. An inline function is `unknown` at first, which would swallow the rest. */
type ChecksIn<Validate> = Validate extends readonly unknown[]
  ? { [Index in keyof Validate]: unknown extends Validate[Index] ? never : Validate[Index] }[number]
  : Validate;

type Typed<Schema, On extends Side> = Schema extends unknown
  ? NamesFields<SchemaType<Schema, On>> extends true
    ? (value: SchemaType<Schema, On>) => void
    : never
  : never;

/** What all the typed schemas of `validate` take or return, or `unknown` if there is none. */
type SchemaValues<Validate, On extends Side> = [Typed<ChecksIn<Validate>, On>] extends [never]
  ? unknown
  : Typed<ChecksIn<Validate>, On> extends (value: infer All) => void
    ? All
    : unknown;

/** Whether a schema, such as one made from JSON, may hold fields that its type does not name. */
type HasUntyped<Schema> = Schema extends StandardSchemaV1
  ? [Typed<Schema, 'output'>] extends [never]
    ? true
    : never
  : never;

type Overlay<Base, Over> = unknown extends Over
  ? Base
  : unknown extends Base
    ? Over
    : Merge<Base, Over>;

type FromRules<From extends Sources, On extends Side, Hints> =
  NamesFields<From['rules']> extends true
    ? RuleValues<From['rules'], On, From['validators'], Hints>
    : unknown;

/** Rules run first, so they decide what a field takes, and a schema decides what it ends as. */
type FromChecks<
  From extends Sources,
  On extends Side,
  Schema = SchemaValues<From['validate'], On>
> = On extends 'input'
  ? Overlay<Schema, FromRules<From, On, Schema>>
  : Overlay<FromRules<From, On, unknown>, Schema>;

type Gotten<Option> = Option extends () => infer Result ? Result : Option;

type FromInitial<Initial> = NamesFields<Initial> extends true ? Widened<Initial> : unknown;

type Or<Type, Fallback> = unknown extends Type ? Fallback : Type;

type FromDefinition<From extends Sources, On extends Side> = [
  SchemaType<{ '~standard': From['standard'] }, On>
] extends [never]
  ? Values
  : SchemaType<{ '~standard': From['standard'] }, On>;

type WithInitial<
  From extends Sources,
  On extends Side,
  Initial = FromInitial<NonNullable<Gotten<From['initial']>>>
> = Overlay<Initial, FromRules<From, On, Initial>>;

type WithUntyped<From extends Sources, Known> = unknown extends Known
  ? unknown
  : true extends HasUntyped<ChecksIn<From['validate']>>
    ? Known & Values
    : Known;

/**
 * Whether a type argument, a definition or a schema declares the fields. Then `initial` must fit
 * them. Otherwise it adds its own to those of the rules.
 */
export type IsDeclared<From extends Sources> = [unknown, unknown, unknown] extends [
  From['given'],
  From['standard'],
  SchemaValues<From['validate'], 'output'>
]
  ? false
  : true;

/** The type of a form's values, while it is filled in or once it has passed. */
export type ValuesFrom<From extends Sources, On extends Side> = unknown extends From['given']
  ? IsDeclared<From> extends true
    ? Or<WithUntyped<From, FromChecks<From, On>>, FromDefinition<From, On>>
    : Or<WithUntyped<From, WithInitial<From, On>>, Values>
  : From['given'];

type Option<Options, Key extends string> = Key extends keyof Options
  ? NonNullable<Options[Key]>
  : unknown;

/** The sources of types in a definition, or in a changed copy of one. */
interface SourcesIn<Options> extends Sources {
  rules: Option<Options, 'rules'>;
  validators: keyof Option<Options, 'validators'> & string;
  validate: Option<Options, 'validate'>;
  standard: unknown extends Option<Options, '~standard'> ? object : Option<Options, '~standard'>;
}

/** The values that a definition's form holds while it is filled in. */
export type InputOf<Definition> = ValuesFrom<SourcesIn<Definition>, 'input'>;

/** The values that pass a definition's checks, as those converted them. */
export type OutputOf<Definition> = ValuesFrom<SourcesIn<Definition>, 'output'>;
