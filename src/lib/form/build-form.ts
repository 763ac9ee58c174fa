import { DEV } from 'esm-env';
import { untrack } from 'svelte';
import { own } from '../data/values.js';
import { typedSoFar } from '../dom/widgets/masks.js';
import { setOutcome } from '../engine/index.js';
import { tagOf } from '../rules/messages.js';
import { markupAdvice } from './advice/markup.js';
import { remoteFormAdvice } from './advice/remote-form.js';
import { serverAdvice } from './advice/server.js';
import type { Form } from './api.js';
import { attach } from './attach.js';
import { componentContext, provideForm, withDefaults } from './context.js';
import { Controller, controllers } from './controller.js';
import type { FormOptions } from './options.js';
import { createStores } from './state/stores.js';
import { Submission } from './submitting/submission.js';

/** Puts a form together from its parts. `createForm` adds the types. */
export function buildForm(given: FormOptions): Form {
  const options = withDefaults(given);
  const controller = untrack(() => new Controller(options));
  const { engine, signals, hooks } = controller;
  const submission = new Submission(controller);
  const typed = componentContext() && typedSoFar();

  const form: Form = {
    ...submission.functions,
    ...createStores(controller, submission),
    id: options.id,
    options,
    form: (element) => untrack(() => attach(controller, element, submission, typed)),
    get locale() {
      signals.track(engine);
      return tagOf(engine.locale);
    },
    hasValidator: (name) => !!own(options.validators, name),
    template(key) {
      signals.track(engine);
      const message = own(options.messages, key) ?? own(own(engine.locale, 'messages'), key);
      return typeof message === 'string' ? message : undefined;
    }
  };
  controllers.set(form.form, controller);
  provideForm(form);
  if (DEV) hooks.push(markupAdvice(controller), remoteFormAdvice(form));
  if (DEV && '~standard' in given) hooks.push(serverAdvice(engine));
  for (const plugin of options.plugins ?? []) hooks.push(plugin(form) ?? {});
  setOutcome(engine, false, hooks.find(({ result }) => result !== undefined)?.result);
  return form;
}
