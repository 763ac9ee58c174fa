import { expect, test, vi } from 'vitest';
import { attach, place, settle } from '../../support/dom.js';

customElements.define('plain-input', class extends HTMLElement {});

async function adviceOn(markup, options = {}) {
  const element = place(markup);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  attach(element, options);
  await settle();
  return warn.mock.calls.map(([text]) => text).join('\n');
}

test.each([
  [
    'a secret in a form with no method',
    '<form><input name="a" type="password"></form>',
    /"a" is a secret.*method="post"/
  ],
  [
    'a card number in one',
    '<form method="get"><input name="a" autocomplete="cc-number"></form>',
    /"a" is a secret/
  ],
  [
    'min on a password',
    '<form method="post"><input name="a" type="password" data-rules="min:8"></form>',
    /"a" is a password.*minlen/
  ],
  [
    'a custom element with rules that is not form-associated',
    '<form><plain-input name="a" data-rules="required"></plain-input></form>',
    /"a" is a <plain-input>, which is not form-associated/
  ]
])('development warns of %s', async (_, markup, advice) => {
  expect(await adviceOn(markup)).toMatch(advice);
});

test('it says nothing of markup that is right', async () => {
  const markup = `<form method="post"><input name="a" type="password" minlength="8">
    <plain-input name="icon"></plain-input></form>`;
  expect(await adviceOn(markup)).toBe('');
});
