import { untrack } from 'svelte';
import { toPath } from '../data/names.js';
import { clone, isContainer, merge, own, refuseEndless } from '../data/values.js';
import { loadValue, setErrors, setValue, validate } from '../engine/index.js';
import type { FormFunctions } from './api.js';
import type { Controller } from './controller.js';
import { reset } from './state/baseline.js';
import type { Submission } from './submitting/submission.js';

/** Notes the markup in a value. What a person formatted in an editor, and a reply only repeats, is theirs. */
function noteMarkup(value: unknown, held: unknown, texts: Set<unknown>): void {
  if (isContainer(value))
    for (const key of Object.keys(value)) noteMarkup(value[key], own(held, key), texts);
  else if (typeof value === 'string' && value !== held && /[<&]/.test(value)) texts.add(value);
}

function copyOf<T>(given: T): T {
  refuseEndless(given);
  return clone(given);
}

/** What can be done to a form. Each copies its arguments first, so that an effect depends on them alone. */
export function createFunctions(controller: Controller, submission: Submission): FormFunctions {
  const { engine } = controller;
  const { root } = engine;
  const sync = (): void => controller.page?.sync();
  return {
    sync,
    field: (name) => controller.handle(root.at(name)),
    cancel: () => submission.cancel(),
    submit: (options) =>
      untrack(() =>
        submission.run(null, (options as { quiet?: boolean })?.quiet ? 'quiet' : 'code')
      ),
    reset(values) {
      // As in `onclick={reset}`.
      const changes = values instanceof Event ? undefined : copyOf(values);
      untrack(() => reset(controller, changes));
    },
    async validate(names) {
      // As in `onclick={validate}`, anything but names means every field.
      const all = typeof names !== 'string' && !Array.isArray(names);
      const fields = all ? [root] : [names!].flat().map((name) => root.at(name));
      sync();
      for (let lag; (lag = controller.page?.lag.pending); sync()) await lag;
      return validate(engine, fields);
    },
    setValues(some, { edit = true, untrusted } = {}) {
      const entries = Object.entries(copyOf({ ...some })).filter(([name]) => toPath(name)?.length);
      controller.change(() => {
        for (const [name, value] of entries) {
          const field = root.at(name);
          if (untrusted) noteMarkup(value, field.value, controller.untrusted);
          if (edit) setValue(field, merge(clone(field.value), value), value);
          else loadValue(field, value);
        }
      });
    },
    setErrors(some) {
      const errors = copyOf({ ...some });
      controller.change(() => setErrors(engine, errors));
    }
  };
}
