import { changeLocale } from '../dom/controls/locale-change.js';
import { completeFormData } from '../dom/form-element/form-data.js';
import { followResets } from '../dom/form-element/reset.js';
import { Interaction } from '../dom/page/interaction.js';
import { Page } from '../dom/page/page.js';
import { attached, detached, logThrow, setLocale } from '../engine/index.js';
import { listen, type Listen } from '../platform/listen.js';
import { native } from '../platform/native.js';
import { currentLocale } from '../rules/messages.js';
import type { Attached } from './api.js';
import { currentInitial, type Attachment, type Controller } from './controller.js';
import { followInitial, reportReset, restoreBaseline } from './state/baseline.js';
import { watch, watchRenders } from './state/signals.js';
import type { Submission } from './submitting/submission.js';

function followGetters(controller: Controller, stops: (() => void)[]): void {
  const { engine, options } = controller;
  function followLocale(locale: typeof engine.locale): void {
    if (locale === engine.locale) return;
    changeLocale(engine, locale);
    controller.signals.trigger(engine);
    // The labels on the page change language too, but perhaps only after this.
    void controller.page?.lag
      .afterRender()
      .then(() => engine.batch(() => setLocale(engine, engine.locale)));
  }
  if (typeof options.initial === 'function')
    stops.push(
      watch(
        () => currentInitial(options),
        (initial) => followInitial(controller, initial)
      )
    );
  if (typeof options.locale === 'function')
    stops.push(watch(() => currentLocale(options), followLocale));
}

/** Attaches a form to an element, in place of any that it had. */
export function attach(
  controller: Controller,
  root: HTMLElement,
  submission: Submission,
  typed: WeakSet<Element> | undefined
): Attached {
  controller.attachment?.destroy();
  const { engine, options, signals, untrusted } = controller;
  const stops: (() => void)[] = [];
  const listenWhileAttached: Listen = (...parameters) => stops.push(listen(...parameters));
  followGetters(controller, stops);

  const renders = watchRenders(signals, () => page.rendered());
  stops.push(renders.stop);
  const page: Page = new Page(engine, root, {
    ...options,
    typed,
    untrusted,
    keeps: (field) => options.keep || controller.keeps?.(field),
    askForRender: renders.ask
  });
  const interaction = new Interaction(page, listenWhileAttached);
  const { owner } = page;
  const form = owner && native(owner);
  const attachment: Attachment = {
    page,
    listen: listenWhileAttached,
    replacesBrowser: !!form && !form.noValidate,
    forgetVisits: () => interaction.forgetVisits(),
    destroy() {
      if (controller.attachment !== attachment) return;
      for (const stop of stops.reverse()) stop();
      if (attachment.replacesBrowser) form!.removeAttribute('novalidate');
      controller.attachment = undefined;
      engine.batch(() => {
        detached(engine);
        page.destroy();
      });
    }
  };
  if (owner) {
    form!.setAttribute('novalidate', '');
    stops.push(submission.follow(page, listenWhileAttached));
    listenWhileAttached<FormDataEvent>(owner, 'formdata', ({ formData }) =>
      completeFormData(engine.root, formData, owner)
    );
    attachment.resetNatively = followResets(
      page,
      listenWhileAttached,
      () => restoreBaseline(controller),
      () => reportReset(controller)
    );
  }

  controller.attachment = attachment;
  engine.batch(() => {
    page.scan();
    page.ready = true;
    // What had a control when the form was last attached, and has none now, was removed.
    attached(
      engine,
      engine.root.all().filter((field) => field.state.isDetached && !page.options.keeps(field))
    );
  });
  controller.emit((hooks) => {
    const stop = hooks.attach?.(root);
    if (typeof stop === 'function') stops.push(() => logThrow(stop));
  });
  const { destroy } = attachment;
  return Object.assign(() => destroy(), { destroy });
}
