import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CheckList } from '../check.js';
import type { SharedOptions } from '../definition.js';
import type { FormValidator, Validator } from '../validator.js';
import type { Values } from '../../data/values.js';
import type { ValuesFrom } from './form.js';
import type { Proofread } from './completions.js';
import type { ByName, FieldPattern } from './names.js';

/** Checks by field name. */
export type Rules = NonNullable<SharedOptions['rules']>;

/** The `validate` option, with no signature that would compete with the one a function is given. */
export type AnyChecks = StandardSchemaV1 | CallableFunction | readonly unknown[] | undefined;

/** The sources of a form's types, as a function's type parameters infer them. */
export interface Inferred<
  Given,
  Named,
  Validators extends string,
  Validate,
  Standard,
  Initial = unknown
> {
  given: Given;
  rules: Named;
  validators: Validators;
  validate: Validate;
  standard: Standard;
  initial: Initial;
}

/** The `validate` option. A function in an array may also read the fields of a schema beside it. */
type ChecksOf<Converted> =
  | FormValidator<Converted>
  | StandardSchemaV1
  | readonly (FormValidator<Converted & Values> | StandardSchemaV1)[];

/**
 * Adds nothing. The compiler first reads a call without its inline functions, and skips an array
 * that holds one. A mapped type makes it see the schemas in that array even then.
 */
type EachOf<List> = [List] extends [unknown] ? never : { [Index in keyof List]: List[Index] };

/** The shared options, in the form that infers a form's types and checks its names against them. */
export interface TypedOptions<
  Given,
  Named,
  Validators extends string,
  Validate,
  Standard,
  Initial = unknown,
  Inherited = never,
  Seen = unknown,
  Input = ValuesFrom<Inferred<Given, Named, Validators, Validate, Standard, Initial>, 'input'>,
  Converted = ValuesFrom<Inferred<Given, Named, Validators, unknown, Standard, Initial>, 'output'>
> extends Omit<SharedOptions, 'rules' | 'validators' | 'validate' | 'labels'> {
  /** Checks by field name. A `*` stands for every row of a list. */
  rules?: unknown extends Given
    ? Proofread<Named, Validators | Inherited, FieldPattern<Input>, Seen>
    : NoInfer<ByName<FieldPattern<Given>, CheckList>>;
  /** Validators by name, for use in rule strings. They may replace built-in rules. */
  validators?: Readonly<Record<Validators, Validator> & Record<string, Validator>>;
  /** Checks of the whole form. */
  validate?: Validate | EachOf<Validate> | NoInfer<ChecksOf<Converted>>;
  /** What messages call each field. */
  labels?: NoInfer<ByName<FieldPattern<Input>, string>>;
}
