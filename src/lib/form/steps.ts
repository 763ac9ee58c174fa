import { tick } from 'svelte';
import type { Field } from '../engine/field.js';
import { validate } from '../engine/reveal.js';
import { toPath } from '../rules/names.js';
import type { Form } from './api.js';
import { controllerOf } from './controller.js';
import type { Store } from './store.js';
import { focusFirstError } from './submission.js';

/** A form's steps. Each function resolves to whether it arrived. */
export interface Steps {
  /** The index of the step to show. */
  readonly step: Store<number>;
  /** Checks this step, and goes to the next. */
  next(): Promise<boolean>;
  back(): Promise<boolean>;
  /** Goes to a step. On the way forward it renders and checks each one, and stops at an error. */
  go(index: number): Promise<boolean>;
}

/** Splits a form into steps, each a list of field names. A name covers the fields below it. */
export function createSteps(
  form: Pick<Form, 'form'>,
  names: readonly (readonly string[])[]
): Steps {
  const controller = controllerOf(form);
  const { engine } = controller;
  // A name such as `rows.*.qty` stands for its whole list.
  const fields = names.map((step) =>
    step.map((name) => engine.root.at((toPath(name) ?? [name]).join('.').replace(/\.\*.*/, '')))
  );
  const last = names.length - 1;
  let current = 0;
  /** Tells a journey that a newer one has replaced it. */
  let journey = 0;

  async function show(index: number): Promise<void> {
    engine.batch(() => (current = index));
    await tick();
    controller.binder?.sync();
  }

  const stepOf = (field: Field): number =>
    fields.findIndex((step) => field.closest((above) => step.includes(above)));

  async function go(index: number): Promise<boolean> {
    if (!Number.isInteger(index) || index < 0 || index > last) {
      throw new RangeError(
        `Formwell: there is no step ${index}. The form has ${names.length} steps.`
      );
    }
    const mine = ++journey;
    const start = current;
    const focused = globalThis.document?.activeElement;
    if (index < current) await show(index);
    while (current < index && mine === journey) {
      controller.binder?.sync();
      const passed = await validate(engine, fields[current]);
      if (mine !== journey) return false;
      if (!passed) {
        await focusFirstError(controller);
        return false;
      }
      await show(current + 1);
    }
    if (mine !== journey) return false;
    // A person who was in the form would otherwise be left on a button that is gone, or past the step.
    if (current !== start && focused && focused !== document.body)
      fields[current].some((field) => controller.handle(field).focus());
    return true;
  }

  function returnToFirstError(): void {
    const steps = [...engine.errors.keys()]
      .map((name) => stepOf(engine.root.at(name)))
      .filter((step) => step >= 0);
    if (!steps.length) return;
    journey++;
    engine.batch(() => (current = Math.min(...new Set(steps))));
  }

  const steps: Steps = {
    step: controller.store({ version: () => current, build: () => current }),
    go,
    next: async () => current < last && go(current + 1),
    back: async () => current > 0 && go(current - 1)
  };

  controller.keep = true;
  controller.intercept = (submitter) => {
    if (current === last || submitter?.hasAttribute('formnovalidate')) return false;
    void steps.next();
    return true;
  };
  controller.hooks.push({
    onInvalid: returnToFirstError,
    onError: returnToFirstError,
    onReset() {
      journey++;
      engine.batch(() => (current = 0));
    }
  });
  return Object.assign(form, { steps }).steps;
}
