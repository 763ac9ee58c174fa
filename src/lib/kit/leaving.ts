import type { Form } from '../index.js';
import { confirmDiscard, routedForms, savers } from '../plugins/autosave/leaving.js';
import { holdNavigation, type Navigation } from './hold.js';

/** Whether to ask before leaving, the question to ask, or a function that resolves to the answer. */
export type ConfirmLeave = boolean | string | ((to: URL) => boolean | Promise<boolean>);

/** What `guardLeaving` must know of a form. */
export interface Unsaved {
  hasEdits(): boolean;
  /** Whether it is the form's own submit that leaves the page. */
  isLeavingBySubmit(navigation: Navigation): boolean;
}

/** Before a navigation, lets `autosave` finish, and asks if there is still something to lose. */
export function guardLeaving(form: Form, confirmLeave: ConfirmLeave, unsaved: Unsaved): void {
  routedForms.add(form);
  holdNavigation((navigation) => {
    const { from, to, type, willUnload, cancel } = navigation;
    const saver = savers.get(form);
    const isAtRisk = saver ? saver.isAtRisk() : confirmLeave && unsaved.hasEdits();
    if (!isAtRisk || unsaved.isLeavingBySubmit(navigation)) return;
    if (!willUnload && from?.url.href === to?.url.href) return;
    // While the page closes only the browser may ask, and cancelling makes it do so.
    if (type === 'leave') return cancel();

    const ask = (): boolean | Promise<boolean> =>
      typeof confirmLeave === 'function'
        ? confirmLeave(to!.url)
        : confirmDiscard(form, typeof confirmLeave === 'string' ? confirmLeave : undefined);
    if (saver) return () => saver.finish(ask);
    if (typeof confirmLeave === 'function') return ask;
    if (!ask()) cancel();
  });
}
