import { Base } from './base.js';

/** `<formwell-message for="name">`: shows a field's messages. */
export class FormwellMessage extends Base {
  static readonly observedAttributes = ['for', 'level', 'on', 'max'];

  /** The form's `domMessages` plugin does the rest. */
  attributeChangedCallback(name: string, _: string | null, value: string | null): void {
    const attribute = name === 'for' ? 'data-message-for' : `data-${name}`;
    if (value === null) this.removeAttribute(attribute);
    else this.setAttribute(attribute, value);
  }
}
