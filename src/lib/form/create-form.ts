import type { SharedOptions } from '../rules/definition.js';
import type { InputOf, IsDeclared, Sources, ValuesFrom } from '../rules/infer/form.js';
import type { Proofread } from '../rules/infer/completions.js';
import type { FieldName as NameIn, FieldPattern, SomeValues } from '../rules/infer/names.js';
import type { AnyChecks, Inferred, Rules, TypedOptions } from '../rules/infer/options.js';
import type { Form, FormFunctions } from './api.js';
import { buildForm } from './build-form.js';
import type { Callbacks, FormOptions, SubmitContext } from './options.js';

/**
 * The validators that `setFormDefaults` gives to forms. An app adds their names to this interface,
 * so that the compiler takes them for rules.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface DefaultValidators {}

/** The dotted name of every field of a form or a definition, as in `FieldName<typeof signup>`. */
export type FieldName<Of = Form> = NameIn<Of extends Form<infer Input> ? Input : InputOf<Of>>;

/** Like `NoInfer`, but it leaves no trace in what editors and errors show. */
type Settled<Type> = [Type][Type extends unknown ? 0 : never];

type Input<From extends Sources> = Settled<ValuesFrom<From, 'input'>>;

/** Where any name is allowed, the parameter of `onSubmit` may say what it gets. */
type Output<From extends Sources, Annotated> = string extends keyof ValuesFrom<From, 'output'>
  ? Annotated & Settled<ValuesFrom<From, 'output'>>
  : Settled<ValuesFrom<From, 'output'>>;

type OrGetter<Value> = Value | null | (() => Value | null | undefined);

/** The options that only the browser has, typed by the form's fields. */
interface BrowserOptions<From extends Sources, Warned, Annotated>
  extends
    Omit<FormOptions, keyof SharedOptions | keyof Callbacks | 'initial' | 'warn'>,
    Callbacks<
      Input<From>,
      Output<From, Annotated>,
      Omit<SubmitContext, keyof FormFunctions> & FormFunctions<Input<From>>
    > {
  /** The baseline values, or a getter of them. */
  initial?: IsDeclared<From> extends true
    ? NoInfer<OrGetter<SomeValues<Input<From>>>>
    : From['initial'] & (object | null);
  /** Like `rules`, but the messages never block a submit. */
  warn?: Proofread<Warned, From['validators'] | keyof DefaultValidators, FieldPattern<Input<From>>>;
  /** A spread definition brings it. */
  '~standard'?: From['standard'];
}

/**
 * Creates a form: the `form` action, its stores and its functions. Its types come from `rules`, a
 * schema, `initial` or a type argument. With none of them, any name is allowed.
 */
export function createForm<
  Given = unknown,
  const Named extends Rules = Rules,
  Validators extends string = never,
  const Validate extends AnyChecks = never,
  Standard = unknown,
  Initial = unknown,
  const Warned extends Rules = Rules,
  Annotated = unknown,
  const Seen = unknown
>(
  options?: TypedOptions<
    Given,
    Named,
    Validators,
    Validate,
    Standard,
    Initial,
    keyof DefaultValidators,
    Seen
  > &
    BrowserOptions<
      Inferred<Given, Named, Validators, Validate, Standard, Initial>,
      Warned,
      Annotated
    >
): Form<Input<Inferred<Given, Named, Validators, Validate, Standard, Initial>>>;
export function createForm(options: FormOptions = {}): Form {
  return buildForm(options);
}
