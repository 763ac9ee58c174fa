import { expect, test, vi } from 'vitest';
import { attach, place } from '../../support/dom.js';

async function warningsOf(action, options) {
  const element = place(`<form method="POST" action="${action}"><input name="n:age"></form>`);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  element.addEventListener('submit', (event) => event.preventDefault());
  await attach(element, { onSubmit: undefined, ...options }).submit();
  return warn.mock.calls.map(([text]) => text);
}

test.each([
  [{ rules: { age: 'required' } }, ['none is "age"', '"age" stopped the submit']],
  [{ onSubmit() {} }, ['onSubmit takes its place']]
])('a remote form that cannot submit says so once, and what to use (%o)', async (options, why) => {
  const warnings = await warningsOf('?/remote=abc%2Fjoin', options);
  expect(warnings).toEqual(why.map((words) => expect.stringContaining(words)));
  expect(warnings[0]).toContain('remote command');
});

test('one that can submit, and any other form, say nothing', async () => {
  expect(await warningsOf('?/remote=abc%2Fjoin', { rules: { 'n:age': '' } })).toEqual([]);
  expect(await warningsOf('?/save', { rules: { age: '' }, onSubmit() {} })).toEqual([]);
});
