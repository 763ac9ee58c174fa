import { DEV } from 'esm-env';
import { getAllContexts, getContext, setContext } from 'svelte';
import type { Form } from './api.js';
import type { FormOptions } from './options.js';

const FORM = Symbol();
const DEFAULTS = Symbol();

/** The options that `setFormDefaults` takes. */
export type FormDefaults = Pick<
  FormOptions,
  | 'validators'
  | 'messages'
  | 'labels'
  | 'locale'
  | 'plugins'
  | 'show'
  | 'constraints'
  | 'timeout'
  | 'focusOnError'
>;

/** Svelte has no way to ask whether a component is being created, but to try. */
function inComponent<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** Options laid over the defaults that a layout has set. Records merge, and plugins add up. */
export function withDefaults(options: FormOptions): FormOptions {
  const defaults = inComponent(() => getContext<FormDefaults | undefined>(DEFAULTS));
  if (!defaults) return options;
  return {
    ...defaults,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    validators: { ...defaults.validators, ...options.validators },
    messages: { ...defaults.messages, ...options.messages },
    labels: { ...defaults.labels, ...options.labels },
    plugins: [...(defaults.plugins ?? []), ...(options.plugins ?? [])]
  };
}

/** Gives the forms in this component and below it their validators, messages, locale and plugins. */
export function setFormDefaults(defaults: FormDefaults): void {
  setContext(DEFAULTS, withDefaults(defaults));
}

/** The context of the component that is being created, if there is one. */
export const componentContext = (): Map<unknown, unknown> | undefined =>
  inComponent(getAllContexts);

/** The forms that a component has found through its context. For development only. */
const found = new WeakSet<object>();

/** Puts a form in its component's context. */
export function provideForm(form: Form): void {
  const context = componentContext();
  if (!context || inComponent(() => setContext(FORM, form))) return;
  // After an `await`, Svelte has already created the children that do not wait for the form.
  if (DEV && found.has(context.get(FORM) as object))
    console.error(
      'Formwell: createForm was called after an await, so the components below it may have found an outer form. Call it before any await, or pass the form as `of`.'
    );
  context.set(FORM, form);
}

/** The form that this component, or the nearest one above it, has created. */
export function getForm(): Form {
  const form = getContext<Form | undefined>(FORM);
  if (!form)
    throw new Error(
      'Formwell: no form here. Call createForm in this component or one above it, before any await. Or pass the form as `of`.'
    );
  if (DEV) found.add(form);
  return form;
}
