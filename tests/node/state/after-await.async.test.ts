import { render } from 'svelte/server';
import { afterEach, expect, test, vi } from 'vitest';
import AroundLate from './AroundLate.svelte';
import Late from './Late.svelte';

afterEach(() => vi.restoreAllMocks());

const draw = async (page, passesForm) => (await render(page, { props: { passesForm } })).body;

test.each([
  ['alone', Late],
  ['inside another', AroundLate]
])('a form that is created after an await, %s, renders where it is passed', async (_, page) => {
  const log = vi.spyOn(console, 'error');
  expect(await draw(page, true)).toContain('Inner');
  expect(log).not.toHaveBeenCalled();
});

test('a component that looks for it is told of the await', async () => {
  await expect(draw(Late, false)).rejects.toThrow(/before any await.*`of`/);
});

test('a component that has found an outer form instead is reported', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  await draw(AroundLate, false);
  expect(log.mock.calls.join()).toMatch(/after an await.*outer form/);
});
