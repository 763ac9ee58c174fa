import { createForm } from 'formwell';
import { ErrorSummary } from 'formwell/components';
import { de } from 'formwell/locales';
import { JSDOM } from 'jsdom';
import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import Profile from '../../dom/messages/Profile.svelte';

const page = (component, props) => JSDOM.fragment(render(component, { props }).body);
const replied = (errors, props) =>
  page(Profile, { summary: {}, setUp: (form) => form.setErrors(errors), ...props });

test('a fresh form has an empty live region and no summary', () => {
  const html = page(Profile, { summary: {} });
  expect(html.querySelector('[data-message][aria-live=polite]').textContent).toBe('');
  expect(html.querySelector('[data-error-summary]')).toBe(null);
});

test('errors from a reply show as text, in the message and in a summary that takes the focus', () => {
  const html = replied(
    { '': 'Nothing was saved', email: '<b>{label}</b>' },
    { options: { locale: de } }
  );
  const summary = html.querySelector('[data-error-summary][autofocus][tabindex="-1"]');
  expect([...summary.querySelectorAll('h2,p,a')].map((part) => part.textContent)).toEqual([
    'Es gibt ein Problem',
    'Nothing was saved',
    '<b>{label}</b>'
  ]);
  expect(html.querySelector('[data-message]').textContent).toBe('<b>{label}</b>');
});

test("the summary links to the field's name, or to the id that `idOf` gives", () => {
  const form = createForm({ initial: { rows: [{}] } });
  form.setErrors({ email: 'In use', 'rows[0][a "b"]': 'Wrong', '\ud800': 'Odd' });
  const targets = (props) =>
    [...page(ErrorSummary, { of: form, ...props }).querySelectorAll('a')].map((link) =>
      decodeURIComponent(link.getAttribute('href'))
    );
  expect(targets()).toEqual(['#email', '#rows.0.a "b"', '#\ufffd']);
  expect(targets({ idOf: (name) => `signup-${name}` })[0]).toBe('#signup-email');
});

test('one request leaves nothing for the next', () => {
  replied({ email: 'In use' });
  expect(page(Profile, { summary: {} }).textContent).not.toContain('In use');
});

test('the inspector masks secrets on the server too', () => {
  const html = replied(
    { password: 'Too easy' },
    { inspector: true, options: { initial: { password: 'hunter2' } } }
  );
  expect(html.querySelector('tbody').textContent).toContain('password');
  expect(html.textContent).not.toContain('hunter2');
});
