import { createForm, type Form, type FormOptions } from '../index.js';
import { domMessages } from '../plugins/dom-messages.js';
import { adoptProperty, Base } from './base.js';

/** Calls back once the page's scripts have had their chance to set `options`. */
function afterScripts(callback: () => void): void {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  // Modules run while `readyState` is "interactive", which it also is after the event.
  if (document.readyState !== 'complete' && navigation?.domContentLoadedEventStart === 0)
    document.addEventListener('DOMContentLoaded', callback, { once: true });
  else queueMicrotask(callback);
}

function controllerFor(options: FormOptions | undefined): Form {
  if (typeof (options ?? {}) !== 'object')
    throw new TypeError('Formwell: the options of <formwell-form> must be an object.');
  const all: FormOptions = { ...options, plugins: [domMessages(), ...(options?.plugins ?? [])] };
  return createForm(all) as Form;
}

/** `<formwell-form>`: runs Formwell on the `<form>` inside it. */
export class FormwellForm extends Base {
  #options: FormOptions | undefined;
  #controller: Form | undefined;
  /** The form that the controller was last attached to. */
  #form: HTMLFormElement | null = null;
  #detach: (() => void) | undefined;
  readonly #observer = new MutationObserver(() => this.#follow());

  /** The options of `createForm`. Setting them makes a new controller, and the controls keep their text. */
  get options(): FormOptions | undefined {
    return this.#options;
  }

  set options(options: FormOptions | undefined) {
    // Bad options throw here, before anything is taken down.
    const controller = controllerFor(options);
    this.#release();
    this.#options = options;
    this.#controller = controller;
    this.#form = null;
    this.#follow();
  }

  /** What `createForm` returned: the form's stores and functions. */
  get controller(): Form {
    this.#follow();
    return (this.#controller ??= controllerFor(this.#options));
  }

  connectedCallback(): void {
    afterScripts(() => {
      if (!this.isConnected) return;
      this.#observer.observe(this, { childList: true, subtree: true });
      this.#follow();
    });
    adoptProperty(this, 'options');
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
    this.#release();
  }

  #release(): void {
    this.#detach?.();
    this.#detach = undefined;
  }

  /** Attaches to the form that is inside now. One that has replaced another starts clean. */
  #follow(): void {
    const form = this.isConnected ? this.querySelector('form') : null;
    if (form === this.#form && this.#detach) return;
    this.#release();
    if (!form) return;
    const isNew = form !== this.#form;
    if (isNew && this.#form) this.#controller = undefined;
    const controller = (this.#controller ??= controllerFor(this.#options));
    this.#form = form;
    // A plugin may read `controller` while it attaches.
    this.#detach = () => {};
    this.#detach = controller.form(form);
    if (!isNew) return;
    // A script that has just set `options` has yet to add its listener.
    queueMicrotask(() => {
      if (controller === this.#controller)
        this.dispatchEvent(new CustomEvent('formready', { detail: controller, bubbles: true }));
    });
  }
}
