import { native } from '../native.js';
import type { Page } from './page.js';

/** In milliseconds. A region must be there before its text, and a move of the focus cuts speech off. */
const DELAY = 150;
/** How long the text stays. Afterwards, someone who reads through the page does not come upon it. */
const STAY = 5000;

let region: HTMLElement | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let count = 0;

/** Has a screen reader say something once the page has rendered. Of several at once, it says the last. */
export async function announce(page: Page | undefined, text: string): Promise<void> {
  if (!page || !text) return;
  await page.lag.afterRender();
  const root = native(page.root);
  if (!root.isConnected) return;
  clearTimeout(timer);
  region?.remove();
  const live = (region = document.createElement('div'));
  live.setAttribute('aria-live', 'polite');
  live.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  const lang = root.closest('[lang]')?.getAttribute('lang');
  if (lang) live.lang = lang;
  // What is outside a modal dialog is not heard.
  (root.closest('dialog,[aria-modal=true]') ?? document.body).append(live);
  timer = setTimeout(() => {
    // Orca skips the text that it said last.
    live.textContent = count++ % 2 ? `${text}\u00a0` : text;
    timer = setTimeout(() => live.remove(), STAY);
  }, DELAY);
}
