import type { Page, Request } from '@playwright/test';

/** Keeps the page from running its scripts. Firefox ignores `javaScriptEnabled: false`. */
export async function blockScripts(page: Page): Promise<void> {
  await page.route(/\.(js|ts|svelte)(\?|$)/, (route) => route.abort());
}

/** The posts that the page makes from now on. The list grows. */
export function watchPosts(page: Page): Request[] {
  const posts: Request[] = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request));
  return posts;
}

/** Holds up the matching requests until `release()`. `arrived` resolves when the first is made. */
export async function hold(page: Page, url: RegExp) {
  let release!: () => void;
  let arrive!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const arrived = new Promise<void>((resolve) => (arrive = resolve));
  await page.route(url, async (route) => {
    arrive();
    await released;
    await route.continue();
  });
  return { arrived, release };
}
