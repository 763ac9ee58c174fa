import type { Issue } from '../engine/display.js';
import type { MessagesByName } from '../rules/validator.js';
import type { Values } from '../rules/values.js';
import type { Steps } from './steps.js';
import type { Store, WritableStore } from './store.js';

/** Something by dotted field name. */
export type ByName<T> = Record<string, T | undefined>;

/** How a field stands, whether or not it shows a message. */
export interface Validity {
  readonly valid: boolean;
  readonly validating: boolean;
  /** The first rule that fails. */
  readonly rule: string | undefined;
  readonly message: string | undefined;
}

/** One field's state. */
export interface FieldSnapshot<Value = unknown> {
  /** Its dotted name. */
  readonly name: string;
  /** What messages call it. */
  readonly label: string;
  value: Value;
  /** The first error that it shows. */
  readonly error: string | undefined;
  readonly errors: readonly string[];
  /** The first warning that it shows. */
  readonly warning: string | undefined;
  /** The errors and warnings that it shows, each with its rule and parameters. */
  readonly issues: readonly Issue[];
  readonly touched: boolean;
  readonly dirty: boolean;
  readonly valid: boolean;
  readonly validating: boolean;
  /** Whether its value must be kept out of storage and logs. */
  readonly secret: boolean;
  /** Its controls that are on the page, in page order. */
  readonly elements: readonly HTMLElement[];
}

/** One field. Its properties are reactive, and it is a store as well. */
export interface Field<Value = unknown> extends FieldSnapshot<Value>, Store<FieldSnapshot<Value>> {
  /** Sets its value from `field.value`, which is how `$field.value = …` works. */
  set(field: { value: Value }): void;
  /** Restores its baseline, and clears its messages and flags. */
  reset(): void;
  /** Moves the focus to its control or widget, and returns whether it could. */
  focus(): boolean;
}

/** The events that a form's element fires. */
export interface FormEvents {
  onforminvalid?(event: CustomEvent<ByName<string>>): void;
  onformsuccess?(event: CustomEvent<unknown>): void;
  onformerror?(event: CustomEvent<unknown>): void;
}

/** What attaching a form returns: a clean-up for `{@attach}`, with `destroy` for `use:`. */
export interface Attached {
  (): void;
  destroy(): void;
  /** Only a type, which tells Svelte of the element's events. */
  $$_attributes?: FormEvents;
}

/** What can be done to a form. */
export interface FormFunctions {
  /** One field. The same name always gives the same object. */
  field(name: string): Field;
  /** Checks those fields or all, shows their errors, and resolves to whether they passed. */
  validate(names?: string | readonly string[]): Promise<boolean>;
  /** Merges values in, nested or by dotted name. A list replaces a list. */
  setValues(some: Readonly<Values>): void;
  /** Shows errors from outside, by name. `''` is the form itself, and no message clears one. */
  setErrors(some: MessagesByName): void;
  /** Restores the baseline, after merging `values` into it, and clears every message and flag. */
  reset(values?: Readonly<Values>): void;
  /** Submits the form, and resolves to whether that succeeded. */
  submit(): Promise<boolean>;
  /** Reads the controls again, after code has changed them behind the form's back. */
  sync(): void;
}

/** What `createForm` returns. */
export interface Form extends FormFunctions {
  /** Attaches the form to an element: `use:form`, `{@attach form}` or `form(element)`. */
  readonly form: (element: HTMLElement) => Attached;
  /** The `id` option. */
  readonly id: string | undefined;
  readonly values: WritableStore<Values>;
  /** The first message of each field that shows one. */
  readonly errors: WritableStore<ByName<string>>;
  readonly warnings: Store<ByName<string>>;
  /** The fields that the user has left or tried to submit. */
  readonly touched: WritableStore<ByName<boolean>>;
  /** The fields that differ from their baseline. */
  readonly dirty: Store<ByName<boolean>>;
  readonly validity: Store<ByName<Validity>>;
  /** Whether every check has passed and none is pending. It is `false` until the form attaches. */
  readonly valid: Store<boolean>;
  /** Whether any field is dirty. */
  readonly modified: Store<boolean>;
  readonly validating: Store<boolean>;
  readonly submitting: Store<boolean>;
  /** Whether the last submit succeeded. */
  readonly submitted: Store<boolean>;
  readonly submitCount: Store<number>;
  /** The message that belongs to no field. */
  readonly formError: Store<string | undefined>;
  /** Its steps, once `createSteps` has given it some. */
  readonly steps?: Steps;
  /** The form's own wording of a key, from its `messages` or its locale pack, if that is a template. */
  template(key: string): string | undefined;
}
