import { applyAction } from '$app/forms';
import { refreshAll } from '$app/navigation';
import { page } from '$app/state';
import { markShown } from './reply.js';
import type { ActionResult, Answer } from './request.js';

/** Follows a redirect, and resolves when the new page shows, or when Back returns to this one. */
export function followRedirect({ result }: Answer): Promise<unknown> {
  const done = new AbortController();
  // A navigation out of the app never settles, but the browser may keep this page and restore it.
  const restored = new Promise((resolve) => {
    addEventListener('pageshow', (event) => event.persisted && resolve(event), done);
  });
  return Promise.race([applyAction(result), restored]).finally(() => done.abort());
}

/** Gives the page an action's result as its `form` prop, with fresh data after a success. */
export async function updatePage({ result, response }: Answer): Promise<void> {
  if (result.type === 'redirect') return;
  // Refreshing clears `page.form`, and so comes first.
  if (result.type === 'success') await refreshAll();
  if (new URL(response.url || page.url).pathname !== page.url.pathname) return;
  markShown(result.data);
  // Applied as a success, it would also take the focus from the person to the top of the page.
  await applyAction({ ...result, type: 'failure' } as ActionResult);
}
