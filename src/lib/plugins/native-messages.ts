import { tick } from 'svelte';
import type { Field, Form, Plugin } from '../index.js';
import { inPageOrder } from '../markup/position.js';
import { fieldPlugin, type FieldDisplay } from './field-plugin.js';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** A custom element keeps its own validity, which the form reads as one of its checks. */
const isBuiltIn = (element: Element): element is Control =>
  element.matches('input,select,textarea');

function createView(form: Form): FieldDisplay {
  /** Each marked control's field. A renamed control may be taken over before it is let go. */
  const owners = new Map<Control, Field>();
  const marked = new Map<Field, Control[]>();
  let attached = true;

  function mark(field: Field, controls: Control[], message: string): void {
    for (const control of marked.get(field) ?? []) {
      if (owners.get(control) !== field || controls.includes(control)) continue;
      control.setCustomValidity('');
      owners.delete(control);
    }
    for (const control of controls) {
      // Setting even the same message again would redraw an open bubble.
      if (!control.validity.customError || control.validationMessage !== message)
        control.setCustomValidity(message);
      owners.set(control, field);
    }
    if (controls.length) marked.set(field, controls);
    else marked.delete(field);
  }

  async function showBubble(): Promise<void> {
    // The form moves the focus after one tick, which would close the bubble.
    await tick();
    await tick();
    if (!attached) return;
    const controls = Object.keys(form.errors.current)
      .flatMap((name) => form.field(name).targets)
      .filter(isBuiltIn)
      .filter((control) => control.checkVisibility?.() !== false);
    inPageOrder(controls, (control) => control)[0]?.reportValidity();
  }

  return {
    update(field) {
      const { message } = field.validity;
      mark(field, message ? field.targets.filter(isBuiltIn) : [], message ?? '');
    },
    onFailure: () => void showBubble(),
    destroy() {
      attached = false;
      for (const control of owners.keys()) control.setCustomValidity('');
    }
  };
}

/** Reports errors through `setCustomValidity`, so the browser shows its bubble and `:invalid` fits. */
export const nativeMessages = (): Plugin => fieldPlugin(createView);
