import type { Form } from './api.js';
import { buildForm } from './build-form.js';
import type { FormOptions } from './options.js';

/** Creates a form: the `form` action, its stores and its functions. */
export function createForm(options: FormOptions = {}): Form {
  return buildForm(options);
}
