import { DEV } from 'esm-env';
import { untrack } from 'svelte';
import { setBaseline } from '../engine/baseline.js';
import { setErrors } from '../engine/outside-errors.js';
import { validate } from '../engine/reveal.js';
import { overwrite, write } from '../engine/write.js';
import { currentLocale, tagOf } from '../rules/messages.js';
import { toPath } from '../data/names.js';
import { clone, merge, own } from '../data/values.js';
import type { Form, FormFunctions } from './api.js';
import { attach, currentInitial } from './attach.js';
import { provideForm, withDefaults } from './context.js';
import { Controller, controllers } from './controller.js';
import { diagnostics } from './diagnostics.js';
import type { FormOptions } from './options.js';
import { Resetter } from './resetter.js';
import { createStores } from './stores.js';
import { Submission } from './submission.js';

/** Puts a form together from its parts. `createForm` adds the types. */
export function buildForm(given: FormOptions): Form {
  const options = withDefaults(given);
  const controller = new Controller(options);
  const { engine } = controller;
  const { root } = engine;
  untrack(() => {
    engine.locale = currentLocale(options);
    engine.initial = currentInitial(options);
    if (typeof options.initial === 'function') controller.lastInitial = clone(engine.initial);
  });
  // Outside a batch, so that the fields wait in the queue and are first checked when they attach.
  write(root, engine.initial);
  setBaseline(root, engine.initial);

  const resetter = new Resetter(controller);
  const sync = (): void => untrack(() => controller.binder?.sync());
  const functions: FormFunctions = {
    sync,
    field: (name) => controller.handle(root.at(name)),
    reset: (values) => resetter.reset(values),
    submit: () => untrack(() => submission.run()),
    validate(names) {
      sync();
      // As in `onclick={validate}`, anything but names means every field.
      const all = typeof names !== 'string' && !Array.isArray(names);
      return validate(engine, all ? [root] : [names!].flat().map((name) => root.at(name)));
    },
    setValues(some) {
      const entries = Object.entries(clone({ ...some })).filter(([name]) => toPath(name)?.length);
      controller.change(() => {
        for (const [name, value] of entries) {
          const field = root.at(name);
          overwrite(field, merge(clone(field.value), value));
        }
      });
    },
    setErrors(some) {
      const errors = clone({ ...some });
      controller.change(() => setErrors(engine, errors));
    }
  };
  const submission = new Submission(controller, functions);

  const form: Form = {
    ...functions,
    ...createStores(controller),
    id: options.id,
    form: (element) => untrack(() => attach(controller, element, submission, resetter)),
    get locale() {
      controller.signals.track(engine);
      return tagOf(engine.locale);
    },
    hasValidator: (name) => !!own(options.validators, name),
    template(key) {
      controller.signals.track(engine);
      const { locale } = engine;
      const message = own(options.messages, key) ?? own(own(locale, 'messages'), key);
      return typeof message === 'string' ? message : undefined;
    }
  };
  controllers.set(form.form, controller);
  provideForm(form);
  if (DEV && '~standard' in given) controller.hooks.push(diagnostics(engine));
  for (const plugin of options.plugins ?? []) controller.hooks.push(plugin(form) ?? {});
  return form;
}
