/** Makes redrawn lines of a live region count as news. Chromium reports no new element that is plain. */
export function markAsNew(lines: Iterable<Element>): void {
  for (const line of lines) if (!line.matches('template')) line.setAttribute('aria-live', 'polite');
}
