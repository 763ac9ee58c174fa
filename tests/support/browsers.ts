import { onTestFinished, type TestContext } from 'vitest';

/** Whether the tests are running in Chromium. */
export const isChromium = navigator.userAgent.includes('Chrome/');

/** Skips the test in every other browser. The report gives the reason. */
export function onlyInChromium({ skip }: TestContext, reason: string): void {
  skip(!isChromium, reason);
}

const CLICKED_ONLY = [
  'button',
  'a[href]',
  ...['button', 'checkbox', 'image', 'radio', 'reset', 'submit'].map((type) => `[type=${type}]`)
];

/**
 * Until the test ends, clicks move the focus as in Safari. There a button, link or box with no
 * `tabindex` does not take it, and it goes to the nearest ancestor that does, or to nothing.
 */
export function imitateSafariFocus(): void {
  function onMouseDown(event: MouseEvent) {
    const clicked = (event.target as Element).closest(`:is(${CLICKED_ONLY}):not([tabindex])`);
    if (!clicked || event.defaultPrevented) return;
    event.preventDefault();
    (document.activeElement as HTMLElement | null)?.blur();
    clicked.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
  }
  addEventListener('mousedown', onMouseDown);
  onTestFinished(() => removeEventListener('mousedown', onMouseDown));
}
