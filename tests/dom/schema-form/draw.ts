import { screen } from '@testing-library/svelte';
import { jsonSchema } from 'formwell/json-schema';
import { parseForm } from 'formwell/server';
import { expect } from 'vitest';
import { choose, render, settle, type } from '../../support/dom.js';
import Host from './Host.svelte';

export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
export const text = { type: 'string' };
export const integer = { type: 'integer' };

/** Renders a SchemaForm. `change(props)` gives it other props. */
export async function draw(schema, options = {}, props = {}) {
  const form = await render(Host, { schema, ...options }, props);
  const change = (next) => (form.page.change(next), settle());
  const remove = () => (form.page.remove(), settle());
  return Object.assign(form, { change, remove });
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

/** Chooses an option by its words, in the last select of that label. */
export async function select(label, words) {
  const element = screen.getAllByLabelText(label).at(-1);
  choose(element, [...element.options].find(({ text }) => text === words).value);
  await settle();
}

/** Types into the last control of that label. */
export async function fill(label, typed) {
  type(screen.getAllByLabelText(label).at(-1), typed);
  await settle();
}

/** What a server makes of the form's post. */
export async function posted(form, schema, definition = {}) {
  const entries = [...(form.onSubmit.mock.lastCall?.[1].formData ?? new FormData(form.element))];
  return parseForm(new URLSearchParams(entries), { validate: jsonSchema(schema), ...definition });
}

/** Expects a submit to give this data, in the page and on a server. */
export async function expectSent(form, schema, data) {
  const sent = await form.send();
  expect({ sent, errors: form.errors.current, formError: form.formError.current }).toEqual({
    sent: data,
    errors: {}
  });

  const { values, errors } = await posted(form, schema);
  expect({ values, errors }).toEqual({ values: data, errors: {} });
}
