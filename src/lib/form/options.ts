import type { Values } from '../data/values.js';
import type { ConstraintMode } from '../dom/markup/constraints.js';
import type { EngineOptions } from '../engine/index.js';
import type { ByName, Field, Form, FormFunctions, Progress } from './api.js';

/** What `onSubmit` gets beside the values. */
export interface SubmitContext extends FormFunctions {
  /** The element that the form is attached to. */
  readonly element: HTMLElement;
  /** What a native submit would post, and the values that have no control. */
  readonly formData: FormData;
  /** The button that was pressed. */
  readonly submitter: HTMLElement | null;
  /** The names of the dirty fields. */
  readonly changed: readonly string[];
  readonly meta: Readonly<Values>;
  /** Aborts on `cancel()`. */
  readonly signal: AbortSignal;
  /** Feeds the `progress` store. It is there only once the page has read that store. */
  readonly onProgress?: (progress: Progress) => void;
}

/** What a form, and each of its plugins, can be told of. */
export interface Callbacks<Input = Values, Output = Input, Context = SubmitContext> {
  /** Follows each edit, by a person or by code. */
  onChange?(values: Input, name: string): void;
  /** Sends the checked values. Its result goes to `onSuccess`, and a throw to `onError`. */
  onSubmit?(values: Output, context: Context): unknown;
  /** A submit failed its checks, or `onSubmit` set errors. */
  onInvalid?(errors: ByName<string, Input>): void;
  onSuccess?(result: unknown): void;
  onError?(error: unknown): void;
  onReset?(): void;
}

/** What a plugin returns. Its `onSubmit` is used if the form has none. */
export interface PluginHooks extends Callbacks {
  /** Runs when the form has attached, and may return its clean-up. */
  attach?(element: HTMLElement): void | (() => void);
  /** Whether its `onSubmit` takes the submit that this button begins. If not, the browser does. */
  accepts?(submitter: HTMLElement | null): boolean;
  /** A submit has passed its checks, and its values go: to an `onSubmit`, or else to the browser. */
  onSend?(submitter: HTMLElement | null, isHandedOver: boolean, signal?: AbortSignal): void;
  /** The result of a submit that came before the page loaded. */
  result?: unknown;
  /** Follows each change to a field's value, messages, flags or controls, while it is attached. */
  onField?(field: Field): void;
}

/** Extends a form. It is called once, when the form is created, in server rendering too. */
export type Plugin = (form: Form) => PluginHooks | void;

/** The options of `createForm`. */
export interface FormOptions extends EngineOptions, Callbacks {
  /** The baseline values, or a getter of them. */
  initial?: Readonly<Values> | null | (() => Readonly<Values> | null | undefined);
  /** Whether HTML constraints are checked; `'browser'` also words them as the browser does. */
  constraints?: ConstraintMode;
  /** Whether a removed control leaves its value and rules behind. */
  keep?: boolean;
  /** Whether a failed submit focuses the first invalid control, or a function to call with it. */
  focusOnError?: boolean | ((control: HTMLElement) => void);
  /** Makes text from a request safe as HTML. Without it, a `data-html` field shows such text as it is. */
  sanitize?(html: string): string;
  plugins?: readonly Plugin[];
}
