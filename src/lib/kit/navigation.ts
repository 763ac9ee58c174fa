import { onNavigate } from '$app/navigation';

/** Calls back after each navigation that has changed what `key` gives. */
export function onKeyChange(key: () => unknown, callback: () => void): void {
  onNavigate(() => {
    const before = key();
    return () => {
      if (!Object.is(before, key())) callback();
    };
  });
}
