import type { Control } from '../dom/control.js';
import { groupsFor } from '../dom/focus.js';
import { groupOf } from '../dom/group.js';
import { byPageOrder } from '../dom/native.js';
import { targetsOf } from '../dom/widget.js';
import { isDirty, resetField } from '../engine/baseline.js';
import { labelOf } from '../engine/context.js';
import type { Issue } from '../engine/display.js';
import type { Field as EngineField } from '../engine/field.js';
import { overwrite, snapshotOf } from '../engine/write.js';
import { isSecret } from '../rules/secrets.js';
import type { Field, FieldSnapshot, Validity } from './api.js';
import type { Controller } from './controller.js';
import { createStore, type Store } from './store.js';
import { validityOf } from './stores.js';

const SNAPSHOT_KEYS =
  'name label value error errors warning issues touched dirty valid validating validity secret elements targets'.split(
    ' '
  ) as (keyof FieldSnapshot)[];

const NO_ISSUES: readonly Issue[] = [];

/** What `field(name)` returns. */
export class FieldHandle implements Field {
  readonly #controller: Controller;
  readonly #field: EngineField;
  /** The messages that its readers last heard of. */
  #announced: readonly Issue[] | undefined;
  #store?: [Store<FieldSnapshot>, () => void];

  constructor(controller: Controller, field: EngineField) {
    this.#controller = controller;
    this.#field = field;
    this.#announced = field.issues;
  }

  /** Tells a handle's readers that its field has changed. */
  static publish(handle: FieldHandle): void {
    const { signals } = handle.#controller;
    const field = handle.#field;
    signals.trigger(handle);
    if (handle.#announced !== field.issues) signals.trigger(field);
    handle.#announced = field.issues;
    handle.#store?.[1]();
  }

  /** The field, read so that the running effect follows it. */
  get #tracked(): EngineField {
    this.#controller.signals.track(this);
    return this.#field;
  }

  get #snapshots(): Store<FieldSnapshot> {
    return (this.#store ??= createStore(this.#controller.signals, {
      version: () => this.#field.version,
      build: () =>
        Object.fromEntries(SNAPSHOT_KEYS.map((key) => [key, this[key]])) as unknown as FieldSnapshot
    }))[0];
  }

  get subscribe(): Store<FieldSnapshot>['subscribe'] {
    return this.#snapshots.subscribe;
  }

  get current(): FieldSnapshot {
    return this.#snapshots.current;
  }

  get name(): string {
    return this.#field.name;
  }

  get label(): string {
    return labelOf(this.#tracked);
  }

  get value(): unknown {
    return snapshotOf(this.#tracked);
  }

  set value(value: unknown) {
    const field = this.#field;
    this.#controller.change(() => {
      if (!field.parent) return;
      field.state.whole = !field.all().some((inner) => inner !== field && groupOf(inner));
      overwrite(field, value);
    });
  }

  get issues(): readonly Issue[] {
    // Messages have a signal of their own, so that their readers sleep through other changes.
    this.#controller.signals.track(this.#field);
    return this.#field.issues ?? NO_ISSUES;
  }

  get error(): string | undefined {
    const [first] = this.issues;
    return first?.level === 'error' ? first.message : undefined;
  }

  get errors(): string[] {
    return this.issues.flatMap(({ level, message }) => (level === 'error' ? [message] : []));
  }

  get warning(): string | undefined {
    return this.issues.find(({ level }) => level === 'warning')?.message;
  }

  get touched(): boolean {
    const { engine, name } = this.#tracked;
    return engine.touched.has(name);
  }

  get dirty(): boolean {
    return isDirty(this.#tracked);
  }

  get valid(): boolean {
    const field = this.#tracked;
    return (
      field.engine.live && !this.validating && !field.all().some(({ failures }) => failures.length)
    );
  }

  get validating(): boolean {
    const { pending } = this.#tracked.engine;
    return pending.size > 0 && this.#field.all().some((field) => pending.has(field));
  }

  get validity(): Validity {
    return validityOf(this.#tracked);
  }

  get secret(): boolean {
    const { engine, name } = this.#tracked;
    const at = (other: string): EngineField => engine.root.at(other);
    return isSecret(
      name,
      (other) => at(other).checks,
      (other) => !!at(other).state.secret
    );
  }

  get elements(): HTMLElement[] {
    return (
      groupOf(this.#tracked)?.controls.filter((control) =>
        this.#controller.binder?.fieldFor(control)
      ) ?? []
    );
  }

  get targets(): HTMLElement[] {
    return targetsOf(this.elements as Control[]);
  }

  set({ value }: { value: unknown }): void {
    this.value = value;
  }

  reset(): void {
    const field = this.#field;
    this.#controller.change(() => resetField(field, field.state.baseline));
  }

  focus(): boolean {
    this.#controller.binder?.flush();
    const groups = groupsFor(this.#field).sort((a, b) => byPageOrder(a.element, b.element));
    return groups.some((group) => group.focus());
  }
}
