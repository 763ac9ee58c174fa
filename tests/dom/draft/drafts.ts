import { draft } from 'formwell/plugins';
import { beforeEach } from 'vitest';
import { mount, render } from '../../support/dom.js';

export const KEY = 'formwell:draft:sample';

beforeEach(() => sessionStorage.clear());

/** Options with the plugin. */
export const drafted = (options = {}, settings = {}) => ({
  ...options,
  plugins: [draft({ key: 'sample', ...settings })]
});

export const open = (markup, options, settings) => mount(markup, drafted(options, settings));

export const show = (component, options, props) => render(component, drafted(options), props);

/** What is stored once the page is left. */
export function stored() {
  window.dispatchEvent(new Event('pagehide'));
  return sessionStorage.getItem(KEY);
}

/** Leaves the page that a form is on. */
export function leave(form) {
  stored();
  // A component's form is detached by attaching it elsewhere.
  (form.page ? form.form(document.createElement('form')) : form).destroy();
  form.element.remove();
}
