/**
 * Makes redrawn lines of a live region count as news, though their words are the same. Chromium
 * reports no new element that is plain, and Orca skips the text that it said last unless `varied`.
 */
export function markAsNew(lines: Iterable<Element>, varied: boolean): void {
  const drawn = [...lines].filter((line) => !line.matches('template'));
  for (const line of drawn) line.setAttribute('aria-live', 'polite');
  if (varied) drawn.at(-1)?.append(document.createElement('br'));
}
