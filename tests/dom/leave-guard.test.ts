import { leaveGuard } from 'formwell/plugins';
import { expect, test } from 'vitest';
import { attach, control, mount, place, slow, type, visit } from '../support/dom.js';

const MARKUP = '<input name="a" />';
const guarded = (options) => mount(MARKUP, { ...options, plugins: [leaveGuard()] });
const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('it asks only while there are edits', () => {
  const form = guarded();
  expect(asks()).toBe(false);
  for (const undo of [() => type('a', ''), form.reset, form.destroy]) {
    type('a', 'typed');
    expect(asks()).toBe(true);
    undo();
    expect(asks()).toBe(false);
  }
});

test('it asks about what was typed before hydration', () => {
  const element = place(`<form>${MARKUP}</form>`);
  control('a').value = 'early';
  attach(element, { plugins: [leaveGuard()] });
  expect(asks()).toBe(true);
});

test('after a success it asks again only for a new edit', async () => {
  const form = guarded();
  type('a', 'typed');
  await form.submit();
  await visit('a');
  expect(asks()).toBe(false);
  type('a', 'more');
  expect(asks()).toBe(true);
});

test('it lets a native submit leave the page', () => {
  const { element } = guarded({ onSubmit: undefined });
  element.addEventListener('submit', (event) => event.preventDefault());
  type('a', 'typed');
  element.requestSubmit();
  expect(asks()).toBe(false);
});

test('it asks during the checks, lets onSubmit leave the page, and asks after a failure', async () => {
  const [check, onSubmit] = [slow(), slow()];
  const form = guarded({ rules: { a: check }, onSubmit, onError() {} });
  type('a', 'typed');
  const submitted = form.submit();
  expect(asks()).toBe(true);
  check.calls.at(-1).resolve();
  await expect.poll(() => onSubmit.calls.length).toBe(1);
  expect(asks()).toBe(false);
  onSubmit.calls[0].reject(new Error('Offline'));
  await submitted;
  expect(asks()).toBe(true);
});

test('it asks about what was typed while the form was being sent', async () => {
  const onSubmit = slow();
  const submitted = guarded({ onSubmit }).submit();
  type('a', 'afterthought');
  onSubmit.calls[0].resolve();
  await submitted;
  expect(asks()).toBe(true);
});

test("the form's own onSuccess may leave the page unasked", async () => {
  const asked = [];
  const onSuccess = () =>
    asked.push(!window.dispatchEvent(new Event('beforeunload', { cancelable: true })));
  const form = mount('<input name="a">', { onSuccess, plugins: [leaveGuard()] });
  type('a', 'edited');
  await form.submit();
  expect(asked).toEqual([false]);
});
