import type {} from 'svelte/elements';
import type { Issue } from '../engine/index.js';
import type {
  ByName as ByKey,
  FieldName,
  FieldValue,
  KnownName,
  MessagesFor,
  SomeValues
} from '../rules/infer/names.js';
import type { Flat } from '../rules/infer/values.js';
import type { Values } from '../data/values.js';
import type { FormOptions } from './options.js';
import type { Steps } from './steps/steps.js';
import type { Store, WritableStore } from './state/store.js';

/** Something by dotted field name. */
export type ByName<Entry, Input = Values> = ByKey<FieldName<Input>, Entry>;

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
  /** How it stands, whether or not it shows a message. */
  readonly validity: Validity;
  /** Whether its value must be kept out of storage and logs. */
  readonly secret: boolean;
  /** Its controls that are on the page, in page order. */
  readonly elements: readonly HTMLElement[];
  /** What a person operates: its elements, or the widgets that hidden ones stand for. */
  readonly targets: readonly HTMLElement[];
}

/** One field. Its properties are reactive, and it is a store as well. */
export interface Field<Value = unknown> extends FieldSnapshot<Value>, Store<FieldSnapshot<Value>> {
  /** The rules that the form's definition gives it, in order. Those in markup are not among them. */
  readonly rules: readonly { readonly rule: string; readonly params: readonly string[] }[];
  /** Whether its value is text with markup that came from a request. */
  readonly untrusted: boolean;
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

// An attachment, unlike an action, has no way to tell Svelte of its element's events.
declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
  interface DOMAttributes<T extends EventTarget> extends FormEvents {}
}

/** What attaching a form returns: a clean-up for `{@attach}`, with `destroy` for `use:`. */
export interface Attached {
  (): void;
  destroy(): void;
}

/** The options of `setValues`. */
export interface SetValuesOptions {
  /** `false` for computed and fetched values, which then become their fields' baseline too. */
  edit?: boolean;
  /** Marks text from a request, which a `data-html` field shows as text unless `sanitize` passes it. */
  untrusted?: boolean;
}

/** What can be done to a form. */
export interface FormFunctions<Input = Values> {
  /** One field. The same name always gives the same object. */
  field<Name extends string>(name: KnownName<Name, Input>): Field<FieldValue<Input, Name>>;
  /** Checks those fields or all, shows their errors, and resolves to whether they passed. */
  validate<Name extends string>(
    names?: KnownName<Name, Input> | readonly KnownName<Name, Input>[]
  ): Promise<boolean>;
  /** Merges values in, nested or by dotted name. A list replaces a list. */
  setValues(some: SomeValues<Input>, options?: SetValuesOptions): void;
  /** Shows errors from outside, by name. `''` is the form itself, and no message clears one. */
  setErrors(some: MessagesFor<Input>): void;
  /** Restores the baseline, after merging `values` into it, and clears every message and flag. */
  reset(values?: SomeValues<Input>): void;
  /** Submits the form, and resolves to whether that succeeded. A `quiet` one shows and focuses nothing. */
  submit(options?: { quiet?: boolean } | Event): Promise<boolean>;
  /** Ends the submit that is under way, as neither a success nor an error, and aborts its `signal`. */
  cancel(): void;
  /** Reads the controls again, after code has changed them behind the form's back. */
  sync(): void;
}

/** How much of an upload has been sent, in bytes. */
export interface Progress {
  readonly loaded: number;
  readonly total: number;
}

/** A form's stores. */
export interface FormStores<Input = Values> {
  /** The dotted names of its fields, and of the values that have no control. */
  readonly names: Store<readonly string[]>;
  readonly values: WritableStore<Flat<Input>>;
  /** The first message of each field that shows one. */
  readonly errors: WritableStore<ByName<string, Input>>;
  readonly warnings: Store<ByName<string, Input>>;
  /** The fields that the user has left or tried to submit. */
  readonly touched: WritableStore<ByName<boolean, Input>>;
  /** The fields that differ from their baseline. */
  readonly dirty: Store<ByName<boolean, Input>>;
  readonly validity: Store<ByName<Validity, Input>>;
  /** Whether every check has passed and none is pending. It is `false` until the form attaches. */
  readonly valid: Store<boolean>;
  /** Whether any field is dirty. */
  readonly modified: Store<boolean>;
  readonly validating: Store<boolean>;
  readonly submitting: Store<boolean>;
  /** Whether the last submit succeeded. */
  readonly submitted: Store<boolean>;
  readonly submitCount: Store<number>;
  /** What the last successful submit returned, until the next edit, submit or reset. */
  readonly result: Store<unknown>;
  /** The button that was pressed, while its submit is under way. */
  readonly submitter: Store<HTMLElement | undefined>;
  /** How far `post()` or `formAction()` has got, while it uploads files. */
  readonly progress: Store<Progress | undefined>;
  /** The message that belongs to no field. */
  readonly formError: Store<string | undefined>;
}

/** What `createForm` returns. A plain `Form` stands for any form, whatever its values. */
export interface Form<Input = Values> extends FormStores<Input>, FormFunctions<Input> {
  /** Attaches the form to an element: `use:form`, `{@attach form}` or `form(element)`. */
  readonly form: (element: HTMLElement) => Attached;
  /** The `id` option. */
  readonly id: string | undefined;
  /** Its options, over any defaults. */
  readonly options: Readonly<FormOptions>;
  /** Its BCP 47 tag, if it has a locale. It is reactive. */
  readonly locale: string | undefined;
  /** Its steps, once `createSteps` has given it some. */
  readonly steps?: Steps;
  /** The form's own wording of a key, from its `messages` or its locale pack, if that is a template. */
  template(key: string): string | undefined;
  /** Whether its `validators`, or those of its defaults, have that name. */
  hasValidator(name: string): boolean;
}
