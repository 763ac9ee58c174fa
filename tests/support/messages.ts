import { onTestFinished } from 'vitest';

/** The text of each element that a control's `aria-describedby` names. */
export const descriptionOf = (control) =>
  (control.getAttribute('aria-describedby')?.split(' ') ?? []).map(
    (id) => document.getElementById(id)?.textContent.trim() ?? `nothing has the id ${id}`
  );

/** Collects what the live regions in an element would say: their text, each time it is changed. */
export function listenTo(root) {
  const heard = [];
  const observer = new MutationObserver((records) => {
    const regions = records.map(({ target }) =>
      (target instanceof Element ? target : target.parentElement)?.closest(
        '[aria-live],[role=alert]'
      )
    );
    for (const region of new Set(regions)) {
      // One change is one announcement, though a region has another within it.
      if (regions.some((other) => other !== region && other?.contains(region))) continue;
      const text = region?.textContent.trim();
      if (text && region.getAttribute('aria-live') !== 'off') heard.push(text);
    }
  });
  observer.observe(root, { subtree: true, childList: true, characterData: true });
  onTestFinished(() => observer.disconnect());
  return heard;
}
