import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

/** Waits until the page has hydrated, and so until its forms have attached. */
export async function hydrated(page: Page): Promise<void> {
  await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
}

/** Goes to a path of the demo, and waits until it has hydrated. */
export async function open(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await hydrated(page);
}

/** The live example of a page, without the source and the inspector, which repeat its words. */
export function example(page: Page): Locator {
  return page.getByRole('region', { name: 'Example', exact: true });
}

/**
 * Calls `read` in the page at each change inside an element. The result lists what it has given.
 * A state that passes by itself may be gone before a test on a busy machine can look for it.
 */
export async function record<T>(
  target: Locator,
  read: (element: Element) => T
): Promise<() => Promise<T[]>> {
  const reader = await target.page().evaluateHandle<typeof read>(`(${read})`);
  const seen = await target.evaluateHandle((element, read) => {
    const seen: T[] = [];
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver(() => seen.push(read(element))).observe(element, everything);
    return seen;
  }, reader);
  return () => seen.jsonValue();
}

/**
 * Fails with each violation that axe finds on the page as it stands. The text of the highlighted
 * source takes axe longer than all the rest, so it is left out unless `source` is set.
 */
export async function expectAccessible(page: Page, { source = false } = {}): Promise<void> {
  // The legacy mode runs in the page itself. The other opens a second one, and serves frames only.
  const axe = new AxeBuilder({ page }).setLegacyMode();
  if (!source) axe.exclude('[aria-label="Source"] code');
  const { violations } = await axe.analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`)
  );
  expect(found).toEqual([]);
}
