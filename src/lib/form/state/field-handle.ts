import { refuseEndless } from '../../data/values.js';
import type { Control } from '../../dom/controls/control.js';
import { focusFirst, groupsFor } from '../../dom/controls/focus.js';
import { groupOf } from '../../dom/controls/group.js';
import { targetsOf } from '../../dom/widgets/widget.js';
import {
  isDirty,
  labelOf,
  resetField,
  setWidgetValue,
  snapshotOf,
  type FieldView,
  type Issue
} from '../../engine/index.js';
import { isSecret } from '../../rules/secrets.js';
import type { Field, FieldSnapshot, Validity } from '../api.js';
import type { Controller } from '../controller.js';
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
  readonly #field: FieldView;
  /** The messages that its readers last heard of. */
  #announced: readonly Issue[] | undefined;
  /** The version of the value that its readers last heard of, once it has any. */
  #valueSeen?: { version: number };
  #store?: [Store<FieldSnapshot>, () => void];

  constructor(controller: Controller, field: FieldView) {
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
    const seen = handle.#valueSeen;
    if (seen && seen.version !== field.valueVersion) {
      seen.version = field.valueVersion;
      signals.trigger(seen);
    }
    handle.#store?.[1]();
  }

  /** The field, read so that the running effect follows it. */
  get #tracked(): FieldView {
    this.#controller.signals.track(this);
    return this.#field;
  }

  get #snapshots(): Store<FieldSnapshot> {
    return (this.#store ??= createStore(this.#controller, {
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

  get rules(): Field['rules'] {
    return this.#field.rules;
  }

  get label(): string {
    return labelOf(this.#tracked);
  }

  get value(): unknown {
    // A widget may touch its control whenever it is given a value, so nothing else may give it one again.
    this.#controller.signals.track((this.#valueSeen ??= { version: this.#field.valueVersion }));
    return snapshotOf(this.#field);
  }

  set value(value: unknown) {
    const field = this.#field;
    if (!field.parent) return;
    this.#controller.change(() => {
      refuseEndless(value, field.name);
      setWidgetValue(field, value);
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
    const at = (other: string): FieldView => engine.root.at(other);
    return isSecret(
      name,
      (other) => at(other).checks,
      (other) => !!at(other).state.secret,
      (other) => Array.from(at(other).readers?.keys() ?? [], (reader) => reader.name)
    );
  }

  get untrusted(): boolean {
    return this.#controller.untrusted.has(this.#tracked.value);
  }

  get elements(): HTMLElement[] {
    return (
      groupOf(this.#tracked)?.controls.filter((control) =>
        this.#controller.page?.fieldFor(control)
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
    this.#controller.change(() => resetField(field));
  }

  focus(): boolean {
    this.#controller.page?.flush();
    return focusFirst(groupsFor(this.#field));
  }
}
