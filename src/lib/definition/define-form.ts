import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkValues, planOf, type Outcome } from './check-values.js';
import type { SharedOptions } from '../rules/definition.js';
import type { Sources, ValuesFrom } from '../rules/infer/form.js';
import type { AnyChecks, Inferred, Rules, TypedOptions } from '../rules/infer/options.js';
import { isIndex } from '../data/names.js';
import { InputField } from './input-field.js';
import type { Validator } from '../rules/validator.js';
import type { Values } from '../data/values.js';

/** The options that both sides share, which are also a Standard Schema of the form's values. */
export interface Definition<Input = Values, Output = Input>
  extends SharedOptions, StandardSchemaV1<Input, Output> {}

/** A definition that remembers its options' types, so that a changed copy gets its own. */
type Defined<From extends Sources> = Omit<
  Definition<ValuesFrom<From, 'input'>, ValuesFrom<From, 'output'>>,
  'rules' | 'validators' | 'validate'
> & {
  rules: From['rules'];
  validators?: Readonly<Record<From['validators'], Validator>>;
  validate?: From['validate'];
};

function toResult({ values, issues }: Outcome): StandardSchemaV1.Result<Values> {
  if (!issues.length) return { value: values };
  return {
    issues: issues.map(({ name, message }) => ({
      message,
      path: name ? name.split('.').map((key) => (isIndex(key) ? +key : key)) : []
    }))
  };
}

/** Declares the options that the browser and the server share. A mistake in a rule throws. */
export function defineForm<
  Given = unknown,
  const Named extends Rules = Rules,
  Validators extends string = never,
  const Validate extends AnyChecks = never,
  const Seen = unknown
>(
  options: TypedOptions<Given, Named, Validators, Validate, object, unknown, never, Seen>
): Defined<Inferred<Given, Named, Validators, Validate, object>>;
export function defineForm(options: SharedOptions): Definition {
  const shared = { ...options, rules: options.rules ?? {} };
  const plan = planOf(shared);
  function validate(input: unknown): ReturnType<StandardSchemaV1.Props<Values>['validate']> {
    const outcome = checkValues(new InputField(input, plan), shared, { source: 'object' });
    return outcome instanceof Promise ? outcome.then(toResult) : toResult(outcome);
  }
  return { ...shared, '~standard': { version: 1, vendor: 'formwell', validate } };
}
