import { createForm, createList } from 'formwell';
import { domMessages, stateClasses } from 'formwell/plugins';
import { beforeEach, expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { onlyInChromium } from '../support/browsers.js';

beforeEach((context) => onlyInChromium(context, 'No other browser lets a test collect garbage.'));

const MARKUP = `<label>A <input name="a" data-rules="required|slow"></label><p data-message-for="a"></p>
  <select name="b"><option>x</option></select><input name="rows.0.c" required>`;

/** The bytes in use after a full collection. */
async function collect() {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve));
    await cdp().send('HeapProfiler.collectGarbage');
  }
  return (await cdp().send('Runtime.getHeapUsage')).usedSize;
}

/** Attaches a form, uses it, and destroys it with a check and a submit under way. */
async function useAndDestroy() {
  const element = document.body.appendChild(document.createElement('form'));
  element.innerHTML = MARKUP;
  const form = createForm({
    initial: () => ({ rows: [{ c: '' }] }),
    validators: { slow: () => new Promise(() => {}) },
    plugins: [domMessages(), stateClasses()],
    onSubmit() {}
  });
  createList(form, 'rows');
  const { destroy } = form.form(element);
  element.a.value = 'typed';
  element.a.dispatchEvent(new Event('input', { bubbles: true }));
  const submitted = form.submit();
  destroy();
  element.remove();
  await submitted;
  return { form, element: new WeakRef(element) };
}

test("a destroyed form's element can be collected while the form object lives", async () => {
  const { form, element } = await useAndDestroy();
  // Chromium holds on to the last element that it laid out or matched.
  await useAndDestroy();
  await collect();
  expect(element.deref()).toBeUndefined();
  expect(form.values.current.a).toBe('typed');
});

test('mounting and destroying 1,000 forms leaves the heap flat', { timeout: 120_000 }, async () => {
  const cycle = async (count) => {
    while (count--) await useAndDestroy();
  };
  // The first forms pay for compiled code.
  await cycle(500);
  const before = await collect();
  await cycle(1000);
  // One form that stayed would weigh over 10,000 bytes.
  expect(((await collect()) - before) / 1000).toBeLessThan(500);
});
