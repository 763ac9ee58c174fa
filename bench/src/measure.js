import { setTimeout as sleep } from 'node:timers/promises';

const SETTLE_MS = 120; // outlasts the timers that peers start at mount

/** @typedef {import('./browser.js').Tab} Tab */
/** @typedef {Record<string, number>} Sample figures by metric */
/** @typedef {{ name: string, size: number, samples: Sample[], spent: number, stopped?: string }} Cell */

/**
 * Mounts a new form, edits it and submits it, adding one sample to the cell.
 * @param {Tab} tab
 * @param {Cell} cell
 */
export async function measure(tab, { name, size, samples }) {
  /** @type {Sample} */
  const sample = {};
  samples.push(sample);
  async function time(step, scale) {
    const before = await tab.cpu();
    const { ms, count } = await tab.step(step);
    sample[step] = (ms * scale) / count;
    sample[`${step}Cpu`] = (((await tab.cpu()) - before) * scale) / count;
  }

  await tab.step('prepare', size);
  await time('mount', 1);
  await sleep(SETTLE_MS);
  if (samples.length === 1) sample.heap = await tab.collect();
  await tab.step('warmUp', name !== 'bare');
  await time('keystroke', 1000);
  sample.submit = (await tab.step('submit')).ms;
  const appended = await tab.step('append');
  if (appended) sample.append = (appended.ms * 1000) / appended.count;
  await tab.step('unmount');
  await tab.collect();
}

/**
 * Checks that a sign-up form works, so that a broken one cannot look small.
 * @param {Tab} tab
 */
export async function checkSignup({ page }) {
  const submit = (texts) =>
    page.evaluate(async (texts) => {
      const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      for (const [i, input] of document.querySelectorAll('input').entries()) {
        input.value = texts[i];
        input.dispatchEvent(new InputEvent('input', { bubbles: true }));
        await pause(20);
      }
      document.querySelector('button').click();
      await pause(200);
      const errors = [...document.querySelectorAll('small')].filter(
        (small) => small.textContent
      ).length;
      return { errors, sent: window.submitted?.password === texts[1] };
    }, texts);
  const bad = await submit(['nope', 'short', 'other']);
  const good = await submit(['a@example.com', 'long enough', 'long enough']);
  if (bad.errors !== 3 || bad.sent || good.errors || !good.sent)
    throw new Error(JSON.stringify({ bad, good }));
}
