import { tick, untrack } from 'svelte';
import type { Binder } from '../dom/binder.js';
import type { Interaction } from '../dom/interaction.js';
import { Engine } from '../engine/engine.js';
import type { Field } from '../engine/field.js';
import { snapshotOf } from '../engine/write.js';
import type { Values } from '../data/values.js';
import type { Form } from './api.js';
import { FieldHandle } from './field-handle.js';
import type { FormOptions, PluginHooks } from './options.js';
import { Signals } from './signals.js';
import { createStore, type Source, type WritableStore } from './store.js';

/** Runs a user's callback, whose throw must not stop what follows it. */
export function logThrow(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    console.error(error);
  }
}

/** Joins a form's engine to Svelte, and holds what the parts of `createForm` share. */
export class Controller {
  readonly options: FormOptions;
  readonly engine: Engine;
  readonly signals = new Signals();
  /** The form's own callbacks, then its plugins'. */
  readonly hooks: PluginHooks[];
  /** Set while the form is attached. */
  binder: Binder | undefined;
  interaction: Interaction | undefined;
  detach: (() => void) | undefined;
  /** Whether a field's removed controls leave their value behind, although no option says so. */
  keeps: ((field: Field) => boolean) | undefined;
  /** Set while the page has yet to render fields that code has added or removed. */
  rendering: Promise<void> | undefined;
  /** What the `initial` getter last gave. */
  lastInitial: Values | undefined;
  /** May take over a submit that a person began, by returning `true`. */
  intercept: ((submitter: HTMLElement | null) => boolean) | undefined;

  readonly #handles = new Map<Field, FieldHandle>();
  readonly #publishers: (() => void)[] = [];

  constructor(options: FormOptions) {
    this.options = options;
    this.hooks = [options];
    this.engine = new Engine(options, {
      untrack,
      publish: (changed, edited) => this.#publish(changed, edited)
    });
  }

  /** Makes a change to the form, after taking in those that the page has made. */
  change(apply: () => void): void {
    untrack(() => this.binder?.flush());
    const { namesVersion } = this.engine;
    this.engine.batch(apply);
    if (this.binder && namesVersion !== this.engine.namesVersion)
      this.rendering ??= tick().then(() => (this.rendering = undefined));
  }

  /** A store that follows the engine for as long as the form lives. */
  store<T>(source: Source<T>): WritableStore<T> {
    const [store, publish] = createStore(this.signals, source);
    this.#publishers.push(publish);
    return store;
  }

  /** A field's public face. */
  handle(field: Field): FieldHandle {
    let handle = this.#handles.get(field);
    if (!handle) this.#handles.set(field, (handle = new FieldHandle(this, field)));
    return handle;
  }

  /** Calls a callback of the form and of each plugin. One that throws does not stop the others. */
  emit(call: (hooks: PluginHooks) => void): void {
    for (const hooks of this.hooks) logThrow(() => call(hooks));
  }

  #publish(changed: Field[], edited: Field[]): void {
    const { engine, binder } = this;
    for (const publish of this.#publishers) publish();
    for (const field of changed) {
      field.state.manager?.publish();
      const handle = this.#handles.get(field);
      if (handle) FieldHandle.publish(handle);
    }

    if (!binder) engine.rewritten.clear();
    else if (engine.rewritten.size) {
      tick().then(() => {
        this.binder?.flush();
        engine.rewritten.clear();
      });
    }

    if (!engine.live) return;
    if (this.hooks.some((hooks) => hooks.onField)) {
      for (const field of changed)
        if (field.parent) this.emit((hooks) => hooks.onField?.(this.handle(field)));
    }
    for (const { name } of edited)
      this.emit((hooks) => hooks.onChange?.(snapshotOf(engine.root) as Values, name));
  }
}

/** Each form's controller, for the extras that are separate imports. */
export const controllers = new WeakMap<object, Controller>();

/** The controller of what `createForm` returned. */
export function controllerOf(form: Pick<Form, 'form'>): Controller {
  const controller = controllers.get(form.form);
  if (!controller)
    throw new TypeError('Formwell: expected the whole object that createForm returned.');
  return controller;
}
