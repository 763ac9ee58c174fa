import { tick, untrack } from 'svelte';
import { toStore } from 'svelte/store';
import { Binder } from '../dom/binder.js';
import { completeFormData } from '../dom/form-data.js';
import { Interaction, type Listen } from '../dom/interaction.js';
import { changeLocale } from '../dom/locale-change.js';
import { native } from '../dom/native.js';
import { moveBaseline, setBaseline } from '../engine/baseline.js';
import { discard } from '../engine/move.js';
import { dropRuns } from '../engine/run.js';
import { currentLocale } from '../rules/messages.js';
import { toPath } from '../data/names.js';
import { clone, equal, getAt, mergeNamed, type Values } from '../data/values.js';
import type { Attached } from './api.js';
import { logThrow, type Controller } from './controller.js';
import type { FormOptions } from './options.js';
import type { Resetter } from './resetter.js';
import type { Submission } from './submission.js';

/** A copy of what the `initial` option gives at this moment. */
export const currentInitial = ({ initial }: FormOptions): Values =>
  mergeNamed(Object.create(null), typeof initial === 'function' ? initial() : initial);

/** Calls back with a getter's result, now and whenever the state that it reads changes. */
const watch = <T>(getter: () => T, callback: (value: T) => void): (() => void) =>
  toStore(getter).subscribe((value) => untrack(() => callback(value)));

/** Moves the baseline if the `initial` getter gives something new. */
export function followInitial(controller: Controller, initial: Values): void {
  if (equal(initial, controller.lastInitial)) return;
  controller.lastInitial = clone(initial);
  controller.change(() => {
    for (const group of new Set(controller.binder?.groups.values())) {
      // Autofill may have come unannounced, but markup may also show the new baseline already.
      const next = group.coerce(getAt(initial, toPath(group.field.name)!));
      if (group.wanted === undefined && !equal(group.shown(), next)) group.read(true);
    }
  });
  controller.change(() => moveBaseline(controller.engine, initial));
}

function followGetters(controller: Controller): (() => void)[] {
  const { engine, options } = controller;
  const reword = (): void =>
    engine.batch(() => {
      engine.recheckAll();
      for (const field of engine.root.all()) field.version++;
      controller.signals.trigger(engine);
    });
  const stops = [];
  if (typeof options.initial === 'function') {
    stops.push(
      watch(
        () => currentInitial(options),
        (initial) => followInitial(controller, initial)
      )
    );
  }
  if (typeof options.locale === 'function') {
    stops.push(
      watch(
        () => currentLocale(options),
        (locale) => {
          if (locale === engine.locale) return;
          changeLocale(engine, locale);
          reword();
          // The labels on the page change language too, but perhaps only after this.
          tick().then(reword);
        }
      )
    );
  }
  return stops;
}

function findControls(controller: Controller, binder: Binder): void {
  const { engine } = controller;
  engine.live = true;
  binder.scan();
  binder.ready = true;
  for (const field of engine.root.all()) {
    const { value, state } = field;
    // What had a control when the form was last attached, and has none now, was removed.
    if (state.released && !binder.options.keeps(field)) discard(field);
    engine.recheck(field);
    field.version++;
    if (Array.isArray(value) && state.baseline === undefined && !state.edited)
      setBaseline(field, clone(value));
  }
  engine.rewritten.clear();
}

/** Attaches a form to an element, in place of any that it had. */
export function attach(
  controller: Controller,
  root: HTMLElement,
  submission: Submission,
  resetter: Resetter
): Attached {
  controller.detach?.();
  const { engine, options } = controller;
  const stops = followGetters(controller);
  const listen: Listen = (target, types, listener, capture) => {
    const events = target instanceof Element ? native(target) : target;
    for (const type of types.split(' ')) {
      events.addEventListener(type, listener as EventListener, capture);
      stops.push(() => events.removeEventListener(type, listener as EventListener, capture));
    }
  };

  const binder = new Binder(engine, root, {
    constraints: options.constraints,
    keeps: (field) => options.keep || controller.keeps?.(field),
    rendered: tick
  });
  const interaction = new Interaction(binder, listen);
  const { owner, scope } = binder;
  if (owner) {
    const form = native(owner);
    if (!form.noValidate) stops.push(() => form.removeAttribute('novalidate'));
    form.setAttribute('novalidate', '');
    listen<SubmitEvent>(
      owner,
      'submit',
      (event) => event.target === owner && submission.onEvent(event),
      true
    );
    listen<FormDataEvent>(owner, 'formdata', ({ formData }) =>
      completeFormData(engine.root, formData)
    );
    const outermost = scope === document ? window : owner;
    listen(
      outermost,
      'reset',
      (event) => event.target === owner && resetter.onCapture(event),
      true
    );
    listen(scope === root ? owner : scope, 'reset', (event) => resetter.onBubble(event));
  }

  function destroy(): void {
    if (controller.binder !== binder) return;
    for (const stop of stops.reverse()) stop();
    interaction.destroy();
    resetter.cancel();
    controller.binder = controller.interaction = controller.detach = undefined;
    engine.batch(() => {
      for (const { state } of binder.groups.values()) state.released = true;
      binder.destroy();
      engine.live = false;
      engine.era++;
      engine.recheckAll();
      for (const { state } of engine.root.all()) dropRuns(state);
    });
  }

  Object.assign(controller, { binder, interaction, detach: destroy });
  engine.batch(() => findControls(controller, binder));
  controller.emit((hooks) => {
    const stop = hooks.attach?.(root);
    if (typeof stop === 'function') stops.push(() => logThrow(stop));
  });
  return Object.assign(() => destroy(), { destroy });
}
