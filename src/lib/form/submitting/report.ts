import { SubmitError, type Outcome } from '../../engine/index.js';
import { isFocusLost } from '../../platform/focus.js';
import { native } from '../../platform/native.js';
import type { Controller } from '../controller.js';
import { toRecord } from '../state/stores.js';
import { focusFirstError } from './first-error.js';

/** How a submit began. */
interface Start {
  root: HTMLElement | undefined;
  /** What had the focus, if the page has had time to disable it. */
  focused: Element | null | undefined;
  isQuiet: boolean;
}

/** Tells the callbacks and the page how a submit ended, and puts the focus where it is needed. */
export async function report(
  controller: Controller,
  outcome: Outcome,
  { root, focused, isQuiet }: Start
): Promise<void> {
  const { engine, options } = controller;
  const fire = (type: string, detail: unknown): unknown =>
    root && native(root).dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  const hasFailed = outcome.type === 'invalid' || outcome.type === 'error';
  const focusing = hasFailed && !isQuiet && focusFirstError(controller);

  if (outcome.type === 'success') {
    controller.emit((hooks) => hooks.onSuccess?.(outcome.result));
    fire('formsuccess', outcome.result);
  } else if (outcome.type === 'error') {
    const { error } = outcome;
    if (!(error instanceof SubmitError) && !options.onError) console.error(error);
    // Plugins and steps would lead the person to the error.
    controller.emit((hooks) => (!isQuiet || hooks === options) && hooks.onError?.(error));
    fire('formerror', error);
  } else if (focusing) {
    const errors = toRecord(engine.errors);
    controller.emit((hooks) => hooks.onInvalid?.(errors));
    fire('forminvalid', errors);
  }
  if (focusing) await focusing;

  // A button or field that the page disabled during the submit has dropped the focus to the page.
  if (!focused || isQuiet || !native(root!).contains(focused)) return;
  void controller.page?.lag.afterRender().then(() => {
    if (isFocusLost(focused)) (focused as HTMLElement).focus({ preventScroll: true });
  });
}
