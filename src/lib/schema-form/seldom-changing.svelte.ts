import { untrack } from 'svelte';

/**
 * Like `$derived`, for what reads a form's values but seldom changes with them. A derived would have
 * Svelte visit everything below it on each keystroke. `inputs` reads what it must follow at once.
 */
export function seldomChanging<T>(
  inputs: () => unknown,
  compute: () => T,
  isSame: (a: T, b: T) => boolean
): { readonly current: T } {
  let revision = $state(0);
  const current = $derived((void [revision, inputs()], untrack(compute)));
  $effect.pre(() => {
    const now = compute();
    untrack(() => isSame(now, current) || revision++);
  });
  return {
    get current() {
      return current;
    }
  };
}
