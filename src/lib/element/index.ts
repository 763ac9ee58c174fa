import type { Form } from '../index.js';
import { FormwellForm } from './form-element.js';
import { FormwellMessage } from './message-element.js';

export { debounced, post, SubmitError } from '../index.js';
export type { FormwellForm };

declare global {
  interface HTMLElementTagNameMap {
    'formwell-form': FormwellForm;
    'formwell-message': FormwellMessage;
  }
  interface HTMLElementEventMap {
    formready: CustomEvent<Form>;
  }
}

// A page may load the module twice, from two addresses.
if (globalThis.customElements && !customElements.get('formwell-form')) {
  customElements.define('formwell-message', FormwellMessage);
  customElements.define('formwell-form', FormwellForm);
}
