import { native } from './native.js';

/** In milliseconds. A region must be there before its text, and a move of the focus cuts speech off. */
const DELAY = 150;
/** How long the text stays. Afterwards, someone who reads through the page does not come upon it. */
const STAY = 2000;

/** The style of a positioned element that only screen readers see. */
export const OUT_OF_SIGHT =
  'width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

let count = 0;

function addRegion(near: Element): HTMLElement {
  const region = document.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = `position:fixed;top:0;${OUT_OF_SIGHT}`;
  const lang = near.closest('[lang]')?.getAttribute('lang');
  if (lang) region.lang = lang;
  // What is outside a modal dialog is not heard.
  return (near.closest('dialog,[aria-modal=true]') ?? document.body).appendChild(region);
}

/** Has a screen reader say something, in the language of an element. Returns what takes it back. */
export function announce(near: Element, text: string): () => void {
  const region = addRegion(native(near));
  let timer = setTimeout(() => {
    // Orca skips the text that it last got from any region: a message's own, or the one before this.
    if (native(near).isConnected) region.textContent = text + '\u00a0'.repeat(1 + (count++ % 2));
    timer = setTimeout(() => region.remove(), STAY);
  }, DELAY);
  return () => {
    clearTimeout(timer);
    region.remove();
  };
}
