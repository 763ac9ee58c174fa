import { untrack } from 'svelte';
import { clone, mergeNamed, refuseEndless, type Values } from '../data/values.js';
import type { Page } from '../dom/page/page.js';
import {
  createEngine,
  logThrow,
  snapshotOf,
  type EngineView,
  type FieldView
} from '../engine/index.js';
import type { Listen } from '../platform/listen.js';
import { currentLocale } from '../rules/messages.js';
import type { Form } from './api.js';
import type { FormOptions, PluginHooks } from './options.js';
import { FieldHandle } from './state/field-handle.js';
import { Signals } from './state/signals.js';
import { createStore, type Source, type WritableStore } from './state/store.js';

/** What a form has while it is attached. */
export interface Attachment {
  page: Page;
  listen: Listen;
  /** Whether it was the form that switched the browser's own checks off. */
  replacesBrowser: boolean;
  forgetVisits(): void;
  /** Has the browser reset the form too, after code has. */
  resetNatively?(): void;
  destroy(): void;
}

/** A copy of what the `initial` option gives at this moment, over a schema's defaults. */
export function currentInitial({ initial, '~fields': schema }: FormOptions): Values {
  const values = typeof initial === 'function' ? initial() : initial;
  refuseEndless({ ...values });
  const given = mergeNamed(Object.create(null), values);
  return schema ? (schema.withDefaults(given) as Values) : given;
}

/** Joins a form's engine to Svelte, and holds what the parts of `createForm` share. */
export class Controller {
  readonly options: FormOptions;
  readonly engine: EngineView;
  readonly signals = new Signals();
  /** The form's own callbacks, then its plugins'. */
  readonly hooks: PluginHooks[];
  /** Text with markup in it that came from a request. */
  readonly untrusted = new Set<unknown>();
  attachment: Attachment | undefined;
  /** Whether a field's removed controls leave their value behind, although no option says so. */
  keeps: ((field: FieldView) => boolean) | undefined;
  /** What the `initial` getter last gave. */
  lastInitial: Values | undefined;
  /** May take over a submit that a person began, by returning `true`. */
  intercept: ((submitter: HTMLElement | null) => boolean) | undefined;

  readonly #handles = new Map<FieldView, FieldHandle>();
  readonly #publishers: (() => void)[] = [];

  constructor(options: FormOptions) {
    const initial = currentInitial(options);
    this.options = options;
    this.hooks = [options];
    if (typeof options.initial === 'function') this.lastInitial = clone(initial);
    this.engine = createEngine(
      options,
      {
        untrack,
        publish: (changed, edited) => this.#publish(changed, edited),
        rowChanged: (row) => this.page?.ready && this.page.lag.expect(row)
      },
      initial,
      currentLocale(options)
    );
  }

  get page(): Page | undefined {
    return this.attachment?.page;
  }

  /** Makes a change to the form, after taking in those that the page has made. */
  change(apply: () => void): void {
    untrack(() => {
      this.page?.flush();
      const { namesVersion } = this.engine;
      this.engine.batch(() => {
        apply();
        // The page has yet to render the fields that came, whose markup may hold rules.
        if (namesVersion !== this.engine.namesVersion) this.page?.lag.hold('render');
      });
    });
  }

  /** A store that follows the engine for as long as the form lives. */
  store<T>(source: Source<T>): WritableStore<T> {
    const [store, publish] = createStore(this, source);
    this.#publishers.push(publish);
    return store;
  }

  /** A field's public face. */
  handle(field: FieldView): FieldHandle {
    let handle = this.#handles.get(field);
    if (!handle) this.#handles.set(field, (handle = new FieldHandle(this, field)));
    return handle;
  }

  /** Calls a callback of the form and of each plugin. One that throws does not stop the others. */
  emit(call: (hooks: PluginHooks) => void): void {
    for (const hooks of this.hooks) logThrow(() => call(hooks));
  }

  #publish(changed: FieldView[], edited: FieldView[]): void {
    const { engine, hooks } = this;
    for (const publish of this.#publishers) publish();
    for (const field of changed) {
      field.state.manager?.publish();
      const handle = this.#handles.get(field);
      if (handle) FieldHandle.publish(handle);
    }

    if (!engine.live) return;
    const tell = (
      fields: FieldView[],
      call: (hooks: PluginHooks, field: FieldView) => void
    ): void =>
      engine.afterwards(() => {
        for (const field of fields) if (field.parent) this.emit((hooks) => call(hooks, field));
      });
    if (hooks.some(({ onField }) => onField))
      tell(changed, (hooks, field) => engine.live && hooks.onField?.(this.handle(field)));
    if (hooks.some(({ onChange }) => onChange))
      tell(edited, (hooks, { name }) => hooks.onChange?.(snapshotOf(engine.root) as Values, name));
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
