import { domMessages } from 'formwell/plugins';
import { expect, test, vi } from 'vitest';
import { add, control, find, mount, settle, takeLog, type, visit } from '../../support/dom.js';
import { descriptionOf, listenTo } from '../../support/messages.js';

const EMAIL = '<input name="email" data-rules="required|email">';
const filled = (markup, options) => mount(markup, { plugins: [domMessages()], ...options });
const texts = () =>
  [...document.querySelectorAll('[data-message-for]')].map((slot) => slot.textContent);

test('fills a slot, which describes the control beside its hint until the error goes', async () => {
  filled(`<input name="email" aria-describedby="hint" required><small id="hint">Work</small>
    <p data-message-for="email">From the last page load</p>`);
  expect([find('p').getAttribute('aria-live'), ...texts()]).toEqual(['polite', '']);
  await visit('email');
  expect(descriptionOf(control('email'))).toEqual(['Work', 'Email is required']);
  type('email', 'a');
  expect([control('email').getAttribute('aria-describedby'), ...texts()]).toEqual(['hint', '']);
});

test('selects by data-level, data-on and data-max', async () => {
  await filled(
    `<input name="code" value="a!" data-rules="all|minlen:3|alpha" data-warn="digits">
    <p data-message-for="code" data-max="2"></p>
    <p data-message-for="code" data-on="alpha"></p>
    <p data-message-for="code" data-level="warning"></p>`
  ).submit();
  expect(texts()).toEqual([
    'Code must have at least 3 characters Code must have only letters',
    'Code must have only letters',
    'Code must have only digits'
  ]);
});

test.each([
  ['data-max="many"', 'has a max that is not'],
  ['data-level="info"', 'has the level "info"']
])('logs %s, and still shows the error', async (attribute, mistake) => {
  await filled(`${EMAIL}<p data-message-for="email" ${attribute}></p>`).submit();
  expect(takeLog()).toContain(`the message for "email" ${mistake}`);
  expect(texts()).toEqual(['Email is required']);
});

test.each([
  ['', '<span style="display: block;">%</span>'],
  ['<template><em></em></template>', '<em>%</em>'],
  [
    '<template><li><i>!</i><q data-text="">sample</q></li></template>',
    '<li><i>!</i><q data-text="">%</q></li>'
  ]
])('writes the message as text, through "%s"', (template, drawn) => {
  const form = filled(`${EMAIL}<div data-message-for="email">${template}</div>`);
  form.setErrors({ email: 'First' });
  form.setErrors({ email: '<b>{label}</b>' });
  expect(find('[data-message-for]').innerHTML).toBe(
    template + drawn.replace('%', '&lt;b&gt;{label}&lt;/b&gt;')
  );
});

test("shows the form's own error in a slot with no name", async () => {
  const form = filled('<p data-message-for=""></p>');
  form.setErrors({ '': 'Offline' });
  expect(texts()).toEqual(['Offline']);
  form.reset();
  expect(texts()).toEqual(['']);
});

test('follows slots that come, are renamed and go', async () => {
  const form = filled('<input name="rows.0.qty" required><input name="town" required>');
  await form.submit();
  await add(form.element, '<div><p data-message-for="rows[0][qty]"></p></div>');
  const described = () => ['rows.0.qty', 'town'].map((name) => descriptionOf(control(name)));
  expect(described()).toEqual([['Qty is required'], []]);
  find('p').dataset.messageFor = 'town';
  await settle();
  expect(described()).toEqual([[], ['Town is required']]);
  find('p').parentElement.remove();
  await settle();
  expect(described()).toEqual([[], []]);
});

test('gives odd names, and two forms with the same names, ids of their own', async () => {
  const markup = ['a b', 'a-b', 'a&quot;b', 'closest', 'querySelectorAll']
    .map(
      (name) =>
        `<input name="${name}" data-label="${name}" required><p data-message-for="${name}"></p>`
    )
    .join('');
  await filled(markup).submit();
  await filled(markup, { messages: { required: 'Second {label}' } }).submit();
  const names = ['a b', 'a-b', 'a"b', 'closest', 'querySelectorAll'];
  expect([...document.querySelectorAll('input')].flatMap(descriptionOf)).toEqual([
    ...names.map((name) => `${name} is required`),
    ...names.map((name) => `Second ${name}`)
  ]);
});

test('leaves alone a slot in [data-ignore]', async () => {
  await filled(`${EMAIL}<div data-ignore><p data-message-for="email">Theirs</p></div>`).submit();
  expect(texts()).toEqual(['Theirs']);
});

test('is heard once for a message, and at a pause for one that changes with each key', async () => {
  vi.useFakeTimers();
  const form = filled('<input name="bio"><p data-message-for="bio"></p>', {
    show: 'input',
    rules: { bio: ['minlen:3', (text) => `${text.length} is too many`] }
  });
  const heard = listenTo(form.element);
  for (const text of ['a', 'ab', 'abc', 'abcd', 'abcde']) {
    type('bio', text);
    await settle(200);
  }
  await settle(5000);
  expect(heard).toEqual(['Bio must have at least 3 characters', '3 is too many', '5 is too many']);
});
