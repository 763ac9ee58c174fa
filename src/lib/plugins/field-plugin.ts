import type { Field, Form, Plugin } from '../index.js';

/** What a plugin does to one attached form. */
export interface FieldDisplay {
  /** Is given each field when the form attaches, and again whenever it changes. */
  update(field: Field): void;
  /** A submit has failed. */
  onFailure?(): void;
  /** Undoes it all. */
  destroy(): void;
}

/** A plugin that reflects the fields in the page, for as long as the form is attached. */
export const fieldPlugin =
  (createView: (form: Form, root: HTMLElement) => FieldDisplay): Plugin =>
  (form) => {
    let view: FieldDisplay | undefined;
    return {
      attach(root) {
        const created = (view = createView(form, root));
        for (const name of form.names.current) created.update(form.field(name));
        return () => {
          view = undefined;
          created.destroy();
        };
      },
      onField: (field) => view?.update(field),
      onInvalid: () => view?.onFailure?.(),
      onError: () => view?.onFailure?.()
    };
  };
