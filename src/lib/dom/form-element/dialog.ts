import { native } from '../../platform/native.js';
import { settingOf } from '../../platform/setting.js';

/** Whether a submit with this button is one that closes a dialog. */
export const closesDialog = (form: Element, submitter: HTMLElement | null): boolean =>
  /^dialog$/i.test(settingOf('method', form, submitter));

/** Whether a button only closes its dialog: it skips the checks, or overrides its form's way of sending. */
export const onlyCloses = (form: Element, submitter: HTMLElement | null): boolean =>
  closesDialog(form, submitter) &&
  (!closesDialog(form, null) || !!submitter?.hasAttribute('formnovalidate'));

/** Closes a form's dialog as the browser would have, had the submit been left to it. */
export function closeDialog(form: Element, submitter: HTMLElement | null): void {
  native(form)
    .closest('dialog')
    ?.close?.(submitter?.getAttribute('value') ?? undefined);
}
