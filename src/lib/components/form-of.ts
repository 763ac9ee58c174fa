import { getForm, type Form } from '../index.js';

/** A getter of a component's form: the one that its `of` prop names, or else the one in context. */
export function formOf(given: () => Form | undefined): () => Form {
  let inContext: Form | undefined;
  let absence: unknown;
  // Context can be read only now, although `of` may be taken away later.
  try {
    inContext = getForm();
  } catch (error) {
    absence = error;
  }
  return () => {
    const form = given() ?? inContext;
    if (!form) throw absence;
    if (typeof form.field !== 'function')
      throw new TypeError('Formwell: `of` takes the whole object that createForm returned.');
    return form;
  };
}
