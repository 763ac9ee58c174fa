import { tooltips } from 'formwell/plugins';
import { expect, test, vi } from 'vitest';
import { control, find, fire, mount, remove, settle, type, visit } from '../../support/dom.js';
import { descriptionOf, listenTo } from '../../support/messages.js';

const FIELDS = `<input name="email" data-rules="required|email"><input name="town" required>
  <label><input type="checkbox" name="terms" required> Terms</label><button>Send</button>`;

const open = () =>
  [...document.querySelectorAll('[role=tooltip]')]
    .filter((tooltip) => getComputedStyle(tooltip).display !== 'none')
    .map((tooltip) => tooltip.textContent);
const escape = () =>
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, cancelable: true })
  );

async function failed(options) {
  const form = mount(FIELDS, { plugins: [tooltips()], ...options });
  // In a browser, the real pointer rests wherever an earlier test left it.
  form.element.style.pointerEvents = 'none';
  await form.submit();
  return form;
}

test('opens at the focused control, follows the typing, and closes when it is right', async () => {
  await failed();
  expect(open()).toEqual(['Email is required']);
  type('email', 'a');
  expect(open()).toEqual(['Email must be a valid email address']);
  type('email', 'a@example.com');
  expect([open(), descriptionOf(control('email'))]).toEqual([[], []]);
  control('town').focus();
  expect(open()).toEqual(['Town is required']);
  find('button').focus();
  expect(open()).toEqual([]);
});

test('tells a screen reader of an error that comes as the focus leaves', async () => {
  const heard = listenTo(mount(FIELDS, { plugins: [tooltips()] }).element);
  await visit('email');
  expect(open()).toEqual([]);
  expect(heard).toEqual(['Email is required']);
  expect(descriptionOf(control('email'))).toEqual(['Email is required']);
});

test('opens on hover beside the focused one, and lets the pointer cross to it', async () => {
  await failed();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  fire(find('label'), 'pointerover');
  expect(open()).toEqual(['Email is required', 'Terms is required']);
  const tooltip = document.getElementById(control('terms').getAttribute('aria-describedby'));
  fire(find('label'), 'pointerout');
  fire(find('form'), 'pointerover');
  await settle(100);
  fire(tooltip, 'pointerover');
  await settle(60_000);
  expect(open()).toHaveLength(2);
  fire(tooltip, 'pointerout');
  await settle(1000);
  expect(open()).toEqual(['Email is required']);
});

test('stays shut after Escape, until the focus returns or another rule fails', async () => {
  await failed({ initial: { email: 'a' } });
  expect([escape(), escape()], 'only the first press is spent').toEqual([false, true]);
  type('email', 'ab');
  expect([open(), document.activeElement]).toEqual([[], control('email')]);
  type('email', '');
  expect(open()).toEqual(['Email is required']);
  escape();
  find('button').focus();
  control('email').focus();
  expect(open()).toEqual(['Email is required']);
});

test('shows a warning where there is no error, as text', async () => {
  await failed({ initial: { email: 'a@example.com' }, warn: { email: () => '<b>{label}</b>' } });
  control('email').focus();
  expect(open()).toEqual(['<b>{label}</b>']);
  expect(find('[data-tooltip=warning]').children).toHaveLength(0);
});

test('closes when its control goes, even if the error stays', async () => {
  await failed({ keep: true });
  await remove('email');
  expect(open()).toEqual([]);
});
