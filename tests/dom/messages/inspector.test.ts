import { render, screen } from '@testing-library/svelte';
import user from '@testing-library/user-event';
import { Inspector } from 'formwell/components';
import { tick } from 'svelte';
import { expect, test } from 'vitest';
import { mount } from '../../support/dom.js';
import Profile from './Profile.svelte';

const row = (name) =>
  [...screen.getByRole('rowheader', { name }).parentElement.querySelectorAll('td')].map((cell) =>
    cell.textContent.trim()
  );
const flag = (name) => screen.getByText(name, { selector: 'dt' }).nextElementSibling.textContent;

test('follows each field and the form', async () => {
  const { rerender } = render(Profile, { inspector: true });
  expect(screen.getByRole('group', { name: 'Form state' }).className).toBe('panel');
  expect(row('email')).toEqual(['""', 'invalid', '']);
  await user.type(screen.getByLabelText('Email'), '<b>{Enter}');
  await expect
    .poll(() => row('email'))
    .toEqual(['"<b>"', 'invalid, touched, dirty', 'email Email must be a valid email address']);
  expect(['valid', 'modified', 'submitCount'].map(flag)).toEqual(['false', 'true', '1']);
  await rerender({ hasEmail: false });
  await expect.poll(() => screen.queryByRole('rowheader', { name: 'email' })).toBe(null);
});

test('masks a secret wherever it is: alone, in a list, or quoted in a message', async () => {
  const form = mount(
    `
      <input name="pin" type="password" value="hunter2">
      <input name="users.0.name" value="Sample"><input name="users.0.password" value="hunter2">
    `,
    { rules: { users: 'minlen:1', pin: (value) => `${value} is too easy` } }
  );
  const { container } = render(Inspector, { of: form });
  await form.submit();
  await tick();
  expect(row('users')[0]).toBe('[{name: "Sample", password: ••••••}]');
  expect(container.innerHTML).not.toContain('hunter2');
});

test('shows files, dates, long and odd values in one short line', () => {
  const loop = new (class Node {
    next = this;
  })();
  const initial = {
    file: new File(['abc'], 'a.txt'),
    day: new Date(0),
    text: 'x'.repeat(100_000),
    many: Array(21).fill(1),
    loop
  };
  const rules = Object.fromEntries(Object.keys(initial).map((name) => [name, () => true]));
  render(Inspector, { of: mount('', { initial, rules }) });
  expect(Object.keys(initial).map((name) => row(name)[0])).toEqual([
    'a.txt (3 bytes)',
    '1970-01-01T00:00:00.000Z',
    `"${'x'.repeat(200)}"…`,
    `[${'1, '.repeat(20)}…]`,
    'Node'
  ]);
});
