import bootstrap from 'bootstrap/dist/css/bootstrap.css?raw';
import { expect, test } from 'vitest';
import { control, find, place, render, settle, type, visit } from '../../support/dom.js';
import Bootstrap from './Bootstrap.svelte';

test("the manual's Bootstrap recipe gets Bootstrap's colours", async () => {
  const [red, green, grey] = ['rgb(220, 53, 69)', 'rgb(25, 135, 84)', 'rgb(222, 226, 230)'];
  place('<style></style>').textContent = `${bootstrap} * { transition: none !important }`;
  await render(Bootstrap);
  const border = () => getComputedStyle(control('email')).borderColor;
  expect(border()).toBe(grey);

  await visit('email');
  expect([border(), getComputedStyle(find('.invalid-feedback')).color]).toEqual([red, red]);
  expect(find('.invalid-feedback').checkVisibility()).toBe(true);

  type('email', 'a@example.com');
  await settle();
  expect([border(), find('.invalid-feedback')]).toEqual([green, null]);
});

test('a Message with nothing to say matches :empty, and takes no room', async () => {
  await render(Bootstrap);
  expect(find('[data-message]:empty').offsetWidth).toBe(0);
});
