import { beforeNavigate, onNavigate } from '$app/navigation';
import type { Form } from '../index.js';

/** Calls back after each navigation that has changed what `key` gives. */
export function onKeyChange(key: () => unknown, callback: () => void): void {
  onNavigate(() => {
    const before = key();
    return () => {
      if (!Object.is(before, key())) callback();
    };
  });
}

/** Asks before a navigation, and before the page closes, while there is something to lose. */
export function confirmLeaving(
  form: Form,
  question: true | string,
  isUnsaved: () => boolean
): void {
  beforeNavigate(({ from, to, type, willUnload, cancel }) => {
    if (!isUnsaved() || (!willUnload && from?.url.href === to?.url.href)) return;
    const words = question === true ? form.template('ui:leave') : question;
    // While the page closes only the browser may ask, and cancelling makes it do so.
    if (type === 'leave' || !confirm(words ?? 'Leave this page and discard your changes?'))
      cancel();
  });
}
