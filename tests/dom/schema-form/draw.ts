import { screen } from '@testing-library/svelte';
import { render, settle } from '../../support/dom.js';
import Host from './Host.svelte';

export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
export const text = { type: 'string' };
export const integer = { type: 'integer' };

/** Renders a SchemaForm. `change(props)` gives it other props. */
export async function draw(schema, options = {}, props = {}) {
  const form = await render(Host, { schema, ...options }, props);
  const change = (next) => (form.page.change(next), settle());
  return Object.assign(form, { change });
}

/** The names of the controls that people can use, in page order. */
export const drawn = () => [
  ...new Set(
    [...document.querySelectorAll('form [name]:not([type=hidden])')].map(({ name }) => name)
  )
];

/** Focuses and presses a button. */
export async function press(name) {
  const button = screen.getAllByRole('button', { name }).at(-1);
  button.focus();
  button.click();
  await settle();
}
