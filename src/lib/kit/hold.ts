import { afterNavigate, beforeNavigate, goto } from '$app/navigation';

/** A navigation that is about to begin. SvelteKit 2 and 3 export this type from different modules. */
export type Navigation = Parameters<Parameters<typeof beforeNavigate>[0]>[0];

/** Resolves to whether a navigation may go on. */
export type Consent = () => boolean | Promise<boolean>;

/**
 * The navigation that waits, and whose consent it needs. A page has one at a time, whatever its
 * number of forms. Only the browser sets it.
 */
let held: { navigation: Navigation; consents: Map<object, Consent>; undone?: unknown } | undefined;
/** Whether the next navigation is the one that has had its consent. */
let isResuming = false;

/** SvelteKit undoes a cancelled Back or Forward by going the other way, which takes a moment. */
const historyUndone = (): Promise<unknown> =>
  new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));

function resume({ to, type, delta, willUnload }: Navigation): void {
  isResuming = true;
  if (type === 'popstate') history.go(delta);
  else if (willUnload) location.assign(to!.url);
  else void goto(to!.url);
}

async function decide(waiting: NonNullable<typeof held>): Promise<void> {
  try {
    // Until then the address is the other page's, and a save would be posted there.
    await waiting.undone;
    for (const consent of waiting.consents.values()) if (!(await consent())) return;
    await waiting.undone;
  } finally {
    held = undefined;
  }
  resume(waiting.navigation);
}

/**
 * Calls back before each navigation. SvelteKit cannot wait there, so if the callback returns a consent
 * to wait for, the navigation is cancelled, and is begun again once that is given.
 */
export function holdNavigation(callback: (navigation: Navigation) => Consent | void): void {
  afterNavigate(() => (isResuming = false));
  beforeNavigate((navigation) => {
    // The other forms hear of it in this same task.
    if (isResuming) return queueMicrotask(() => (isResuming = false));
    const consent = callback(navigation);
    if (!consent) return;
    navigation.cancel();
    if (!held) queueMicrotask(() => void decide(held!));
    held ??= { navigation, consents: new Map() };
    // One that is tried while the question is open takes the place of the first.
    held.navigation = navigation;
    held.undone = navigation.type === 'popstate' && historyUndone();
    held.consents.set(callback, consent);
  });
}
