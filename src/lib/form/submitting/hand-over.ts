import { closesDialog } from '../../dom/form-element/dialog.js';
import { native } from '../../platform/native.js';
import type { Controller } from '../controller.js';

/** For how long, in milliseconds, a post that the browser is sending makes the same one a repeat. */
const REPEAT_TIME = 1000;

/** Gives valid submits to the browser, each of them once. */
export class HandOver {
  /** Whether the submit event that is being fired is the form's own. */
  isUnderWay = false;
  /** The count of the latest click, which a submit event does not tell. Enter makes a click with none. */
  clicks = 0;
  readonly #controller: Controller;
  #last: { event: SubmitEvent; valueVersion: number } | undefined;

  constructor(controller: Controller) {
    this.#controller = controller;
  }

  /** Whether an event only repeats the last one: in a double click, or while the browser is sending that. */
  isRepeat({ submitter, timeStamp }: SubmitEvent): boolean {
    const { event, valueVersion } = this.#last ?? {};
    if (
      !event ||
      event.submitter !== submitter ||
      valueVersion !== this.#controller.engine.root.valueVersion
    )
      return false;
    return (
      (this.clicks > 1 || !event.defaultPrevented) && timeStamp - event.timeStamp < REPEAT_TIME
    );
  }

  /** Lets go of the last event, and so of its form. */
  forget(): void {
    this.#last = undefined;
  }

  /** Notes an event that goes on to the browser, and tells the plugins. */
  letPass(event: SubmitEvent): void {
    const controller = this.#controller;
    const submitter = event.submitter ?? null;
    const isPost = !closesDialog(event.target as Element, submitter);
    this.#last = isPost ? { event, valueVersion: controller.engine.root.valueVersion } : undefined;
    controller.emit((hooks) => hooks.onSend?.(submitter, true));
  }

  /** Fires the submit again, with the same button or one like it. */
  resubmit(submitter: HTMLElement | null): void {
    const owner = this.#controller.page?.owner;
    if (!owner) return this.#controller.emit((hooks) => hooks.onSend?.(submitter, true));
    const form = native(owner);
    const standIn =
      submitter && (submitter as HTMLButtonElement).form !== owner
        ? form.appendChild(submitter.cloneNode() as HTMLElement)
        : undefined;
    standIn?.removeAttribute('disabled');
    this.isUnderWay = true;
    try {
      form.requestSubmit(standIn ?? submitter ?? undefined);
    } finally {
      this.isUnderWay = false;
      standIn?.remove();
    }
  }
}
