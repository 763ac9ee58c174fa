import { onDestroy, tick } from 'svelte';

/** Runs a task once the page has rendered what is pending. */
export type AfterRender = (task: () => unknown) => void;

/** Makes an `AfterRender` that drops its tasks if the component has gone by then. */
export function whileMounted(): AfterRender {
  let isMounted = true;
  onDestroy(() => (isMounted = false));
  return (task) => void tick().then(() => isMounted && task());
}
