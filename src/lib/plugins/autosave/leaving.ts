import type { Form } from '../../index.js';
import { native } from '../../platform/native.js';
import { settingOf } from '../../platform/setting.js';

/** What a router needs of `autosave`, to hold a navigation until the edits are saved. */
export interface Saver {
  /** Whether leaving now would lose an edit that the person has not given up. */
  isAtRisk(): boolean;
  /** Saves now, or else asks. Resolves to whether the page may be left. */
  finish(ask: () => boolean | Promise<boolean>): Promise<boolean>;
}

/** The forms that have `autosave`. */
export const savers = new WeakMap<Form, Saver>();

/** The forms for which `formAction` follows every navigation, so that links need no watching. */
export const routedForms = new WeakSet<Form>();

/** Asks whether to leave and lose the edits, in the form's language unless a question is given. */
export const confirmDiscard = (form: Form, question?: string): boolean =>
  confirm(question ?? form.template('ui:leave') ?? 'Leave this page and discard your changes?');

/** The link through which a click would replace this page. */
function linkAway(event: MouseEvent): HTMLAnchorElement | undefined {
  if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
  const isAway =
    link?.matches(':not([download]):is(:not([target]), [target=""], [target=_self])') &&
    !link.isContentEditable &&
    /^https?:/.test(link.href) &&
    link.href.split('#')[0] !== location.href.split('#')[0];
  return isAway ? link : undefined;
}

/** Holds a click on a link until the edits are saved or given up, whatever router would follow it. */
export function holdLink(event: MouseEvent, form: Form, saver: Saver): void {
  const link = !routedForms.has(form) && saver.isAtRisk() && linkAway(event);
  if (!link) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  void saver.finish(() => confirmDiscard(form)).then((mayLeave) => mayLeave && link.click());
}

/** Makes a form that has left the page post where it would have, although the address has changed. */
export function pinAction(element: HTMLElement, address: string): void {
  if (address === document.URL) return;
  const written = settingOf('action', element);
  const action = new URL(written, address);
  // An action with no query takes the page's, which must not set the method.
  if (!/^[^#]*\?/.test(written)) action.searchParams.delete('_method');
  native(element).setAttribute('action', action.href);
}
