import { closeDialog, closesDialog, onlyCloses } from '../../dom/form-element/dialog.js';
import { passesNativeChecks } from '../../dom/form-element/native-checks.js';
import type { Page } from '../../dom/page/page.js';
import { setOutcome, submit, type Outcome } from '../../engine/index.js';
import { focusedNear } from '../../platform/focus.js';
import type { Listen } from '../../platform/listen.js';
import type { FormFunctions, Progress } from '../api.js';
import type { Controller } from '../controller.js';
import { createFunctions } from '../functions.js';
import { reset } from '../state/baseline.js';
import { HandOver } from './hand-over.js';
import { report } from './report.js';
import { send } from './send.js';

/** One submit, from its start until it has ended or the browser has it. */
export interface RunningSubmit {
  submitter: HTMLElement | null;
  abort: AbortController;
  progress?: Progress;
  /** How a quiet one ends. Another submit waits for that, since nobody could see why it was dropped. */
  quietEnding?: Promise<Outcome>;
}

/** Runs a form's submits: from the event or call, through the engine, to the callbacks. */
export class Submission {
  readonly controller: Controller;
  readonly functions: FormFunctions;
  running: RunningSubmit | undefined;
  /** Whether anything has read the `progress` store. */
  showsProgress = false;
  readonly #handOver: HandOver;

  constructor(controller: Controller) {
    this.controller = controller;
    this.functions = createFunctions(controller, this);
    this.#handOver = new HandOver(controller);
  }

  /** Takes the form's `submit` events, which go on only if nothing here has to wait or send. */
  follow({ owner, tree }: Page, listen: Listen): () => void {
    listen<MouseEvent>(tree, 'click', ({ detail }) => (this.#handOver.clicks = detail), true);
    listen<SubmitEvent>(
      owner!,
      'submit',
      (event) => {
        if (event.target !== owner || this.#letsPass(event, owner!)) return;
        event.preventDefault();
        event.stopImmediatePropagation();
      },
      true
    );
    return () => this.#handOver.forget();
  }

  #letsPass(event: SubmitEvent, form: HTMLFormElement): boolean {
    const { engine, intercept } = this.controller;
    const submitter = event.submitter ?? null;
    if (submitter?.hasAttribute('formnovalidate') && closesDialog(form, submitter)) {
      // Cancel must not be followed by a save that was only waiting for its checks.
      if (!engine.submit?.sent) this.cancel();
      return true;
    }
    if (!this.#handOver.isUnderWay) {
      if (this.running && !this.running.quietEnding) return false;
      if (this.#handOver.isRepeat(event) || intercept?.(submitter)) return false;
      void this.run(submitter, 'event');
      if (this.running || !engine.submitted) return false;
    }
    this.#handOver.letPass(event);
    return true;
  }

  cancel(): void {
    const { running } = this;
    running?.abort.abort();
    if (this.running === running) this.running = undefined;
  }

  /** Submits, unless a submit is under way, and resolves to whether that succeeded. */
  async run(submitter: HTMLElement | null, cause: 'event' | 'code' | 'quiet'): Promise<boolean> {
    const { controller } = this;
    const { engine, page, attachment } = controller;
    if (this.running) {
      const earlier = cause !== 'quiet' && (await this.running.quietEnding);
      const mayGo = earlier && earlier.type !== 'cancelled' && controller.page === page;
      return !!mayGo && !this.running && this.run(submitter, 'code');
    }
    const owner = page?.owner;
    const running: RunningSubmit = (this.running = { submitter, abort: new AbortController() });
    const focused = page && focusedNear(page.root);
    const isQuiet = cause === 'quiet';
    const skipsChecks = submitter?.hasAttribute('formnovalidate');
    const sender =
      !(owner && onlyCloses(owner, submitter)) &&
      controller.hooks.find((hooks) => hooks.onSubmit && hooks.accepts?.(submitter) !== false);

    let isInEvent = cause === 'event';
    const ending = new Promise<Outcome>((resolve, reject) => {
      submit(engine, {
        checks: skipsChecks ? 'none' : isQuiet ? 'quiet' : 'shown',
        signal: running.abort.signal,
        sync: () => controller.page?.sync(),
        lag: () => controller.page?.lag.pending,
        pagePasses: () => !attachment?.replacesBrowser || passesNativeChecks(page!),
        send: sender ? (values) => send(this, running, sender, values) : undefined,
        reset: () => reset(controller),
        end: (outcome) => {
          if (outcome.type !== 'passed' || isInEvent) this.running = undefined;
          resolve(outcome);
        }
      }).catch((error: unknown) => reject((this.cancel(), error)));
    });
    if (isQuiet) running.quietEnding = ending;
    const hasWaited = !!engine.submit;
    isInEvent = false;
    const outcome = await ending;

    // What the page disabled for the length of the submit counts again once it has rendered the end.
    if (hasWaited) void page?.lag.afterRender().then(() => controller.page?.sync(() => false));
    if (this.running === running) return this.#passOn(running, page, cause);
    if (outcome.type === 'success' && owner && !isQuiet && closesDialog(owner, submitter))
      closeDialog(owner, submitter);
    await report(controller, outcome, {
      root: page?.root,
      focused: hasWaited ? focused : undefined,
      isQuiet
    });
    return (
      outcome.type === 'success' || (outcome.type === 'passed' && !running.abort.signal.aborted)
    );
  }

  /** Submits the form natively, as if it had never been held up. */
  async #passOn(
    running: RunningSubmit,
    page: Page | undefined,
    cause: 'event' | 'code' | 'quiet'
  ): Promise<boolean> {
    const { controller } = this;
    const { engine } = controller;
    const { valueVersion } = engine.root;
    // A form ignores `requestSubmit` until its submit event is over, and the page must re-enable it.
    await new Promise((resolve) => setTimeout(resolve));
    const isCancelled = this.running !== running || controller.page !== page || !engine.submitted;
    if (this.running === running) this.running = undefined;
    if (isCancelled) {
      if (!this.running) engine.batch(() => setOutcome(engine, false));
      return false;
    }
    page?.sync();
    if (valueVersion !== engine.root.valueVersion)
      return this.run(running.submitter, cause === 'quiet' ? cause : 'code');
    this.#handOver.resubmit(running.submitter);
    return true;
  }
}
