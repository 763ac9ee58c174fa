import { screen } from '@testing-library/svelte';
import { beforeEach, expect, test, vi } from 'vitest';
import { settle, slow, takeLog, type } from '../../support/dom.js';
import { draw, integer, object } from './draw.js';

const records = [
  { value: 1, label: 'Sample one' },
  { value: 2, label: 'Sample two' }
];
const box = () => screen.getByRole('combobox', { name: 'Advisor' });
const status = () => screen.getByRole('status').textContent;
const active = () => document.getElementById(box().getAttribute('aria-activedescendant'));

beforeEach(() => void vi.useFakeTimers());

async function start(initial = {}) {
  const search = slow();
  const form = await draw(object({ advisor: integer }), {
    initial,
    fields: { advisor: { search } }
  });
  async function find(text, found = undefined) {
    type(box(), text);
    await settle(250);
    if (found) search.calls.at(-1).resolve(found);
    await settle();
  }
  return { form, find, calls: search.calls };
}

/** Presses a key, and gives whether the combobox took it. */
async function key(key) {
  const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true });
  box().dispatchEvent(event);
  await settle();
  return event.defaultPrevented;
}

test('waits for a pause, and aborts and ignores an older search', async () => {
  const { find, calls } = await start();
  type(box(), 's');
  await settle(200);
  await find('sa');
  expect(status()).toBe('Searching…');
  await find('sam', records);
  expect(calls.map(({ value, context }) => [value, context.aborted])).toEqual([
    ['sa', true],
    ['sam', false]
  ]);
  calls[0].resolve([]);
  await settle();
  expect(status()).toBe('Results: 2');
});

test('says when it finds nothing and when it fails, and then tries again', async () => {
  const { find, calls } = await start();
  await find('x', []);
  expect([status(), box().getAttribute('aria-expanded')]).toEqual(['No results', 'false']);
  await find('y');
  calls[1].reject(new Error('offline'));
  await settle();
  expect(status()).toBe('The search failed');
  expect(takeLog()).toContain('offline');
  await key('ArrowDown');
  expect(calls[2].value).toBe('y');
});

test('arrows go round the options, and Enter chooses without submitting', async () => {
  const { form, find } = await start();
  await find('s', records);
  const visited = [];
  for (const arrow of ['ArrowUp', 'ArrowDown', 'ArrowDown']) {
    await key(arrow);
    visited.push(active().textContent.trim());
  }
  expect(visited).toEqual(['Sample two', 'Sample one', 'Sample two']);
  expect(await key('Enter')).toBe(true);
  expect([box().value, box().getAttribute('aria-expanded')]).toEqual(['Sample two', 'false']);
  expect(await key('Enter')).toBe(false);
  expect(await form.send()).toEqual({ advisor: 2 });
});

test('Escape closes the list, and a click chooses', async () => {
  const { form, find } = await start();
  await find('s', records);
  expect([await key('Escape'), await key('Escape')]).toEqual([true, false]);
  expect(screen.queryByRole('option')).toBeNull();
  await find('sa', records);
  screen.getByRole('option', { name: 'Sample one' }).click();
  expect(await form.send()).toEqual({ advisor: 1 });
});

test('text that names no record fails rather than being dropped', async () => {
  const { form, find } = await start({ advisor: 1 });
  await find('someone', []);
  expect(await form.submit()).toBe(false);
  expect(form.errors.current).toEqual({ advisor: 'Choose Advisor from the list' });
  expect(box().getAttribute('aria-invalid')).toBe('true');
  await find('');
  expect(await form.send()).toEqual({});
});

test('an initial value gets its label from a search, and a reset restores it', async () => {
  const { form, find, calls } = await start({ advisor: 2 });
  expect([box().value, calls[0].value]).toEqual(['2', '2']);
  calls[0].resolve(records);
  await settle();
  expect([box().value, form.modified.current]).toEqual(['Sample two', false]);
  await find('else', []);
  form.reset();
  await settle();
  expect(box().value).toBe('Sample two');
});
