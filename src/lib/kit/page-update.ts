import { applyAction } from '$app/forms';
import { refreshAll } from '$app/navigation';
import { navigating, page } from '$app/state';
import { markShown } from './reply.js';
import type { ActionResult, Answer } from './request.js';

/** How long the browser gets to leave for a redirect, which may turn out to be a download. */
const LEAVING_MS = 10_000;

/** Follows a redirect, and resolves when the new page shows, or as the browser leaves this one. */
export function followRedirect({ result }: Answer): Promise<unknown> {
  const done = new AbortController();
  let timer: ReturnType<typeof setInterval>;
  // A navigation out of the app never settles.
  const left = new Promise((resolve) => {
    addEventListener('pagehide', resolve, { signal: done.signal });
    timer = setInterval(() => navigating.willUnload && resolve(undefined), LEAVING_MS);
  });
  return Promise.race([applyAction(result), left]).finally(() => {
    done.abort();
    clearInterval(timer);
  });
}

/** Gives the page an action's result as its `form` prop, with fresh data after a success. */
export async function updatePage({ result, response }: Answer, signal: AbortSignal): Promise<void> {
  if (result.type === 'redirect') return;
  // Refreshing clears `page.form`, and so comes first.
  if (result.type === 'success') await refreshAll();
  if (signal.aborted || new URL(response.url || page.url).pathname !== page.url.pathname) return;
  markShown(result.data);
  // Applied as a success, it would also take the focus from the person to the top of the page.
  await applyAction({ ...result, type: 'failure' } as ActionResult);
}
