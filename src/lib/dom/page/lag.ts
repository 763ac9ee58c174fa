import type { FieldView } from '../../engine/index.js';
import type { Control } from '../controls/control.js';

/** What code has changed since the page last rendered. The page's next changes are its answer to that. */
export interface Expected {
  /** The controls of rows that were moved or replaced, which the page may rename, refill or remove. */
  controls: Set<Control>;
  /** The rows and widgets whose values have changed. */
  fields: Set<FieldView>;
}

/**
 * Must lead to a call of `rendered` in the render that shows what has changed so far, and not in one
 * that was asked for before and is overdue.
 */
export type AskForRender = (hasOverdue: boolean) => void;

const nothing = (): Expected => ({ controls: new Set(), fields: new Set() });

/**
 * The page follows the form late: Svelte with its next render, which in async mode may take any time,
 * and widgets by the next task. This holds all that waits for either.
 */
export class Lag {
  expected = nothing();
  /** A render is `overdue` once it has outlasted the tick in which it was asked for. */
  #render: 'done' | 'due' | 'overdue' | 'unseen' = 'done';
  readonly #askForRender: AskForRender;
  readonly #afterRender: (() => void)[] = [];
  readonly #later = new Set<() => void>();
  readonly #holds = new Map<() => void, Promise<void>>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(askForRender: AskForRender) {
    this.#askForRender = askForRender;
  }

  /** Whether the page still shows rows where they were, so that nothing on it can be told apart. */
  get isBehind(): boolean {
    return this.#render.endsWith('due') && this.expected.controls.size > 0;
  }

  /** Set while a submit must wait for the page. */
  get pending(): Promise<void> | undefined {
    return this.#holds.values().next().value;
  }

  /** Notes a field that has changed, or controls whose row has moved. */
  expect(field?: FieldView, controls: Control[] = []): void {
    if (field) this.expected.fields.add(field);
    for (const control of controls) this.expected.controls.add(control);
    if (this.#render === 'due') return;
    this.#askForRender(this.#render === 'overdue');
    this.#render = 'due';
    queueMicrotask(() => this.#render === 'due' && (this.#render = 'overdue'));
  }

  /** Resolves once the page has rendered the changes so far, and the form has taken that in. */
  afterRender(): Promise<void> {
    this.expect();
    return new Promise((resolve) => this.#afterRender.push(resolve));
  }

  rendered(): void {
    this.#render = 'unseen';
  }

  /** What was expected, if the page has rendered since this was last asked. */
  takeRendered(): Expected | undefined {
    if (this.#render !== 'unseen') return;
    const { expected } = this;
    this.#render = 'done';
    this.expected = nothing();
    for (const resolve of this.#afterRender.splice(0)) resolve();
    return expected;
  }

  /** Runs a callback in the next task, once however often it is given. */
  later(callback: () => void): void {
    this.#later.add(callback);
    this.#timer ??= setTimeout(() => {
      const callbacks = [...this.#later];
      this.#timer = undefined;
      this.#later.clear();
      for (const run of callbacks) run();
    });
  }

  /** Makes a submit wait for a render, or for the next task. */
  hold(until: 'render' | 'task'): void {
    let release!: () => void;
    const wait = new Promise<void>((resolve) => {
      release = () => resolve(void this.#holds.delete(release));
    });
    this.#holds.set(release, wait);
    if (until === 'task') this.later(release);
    else void this.afterRender().then(release);
  }

  destroy(): void {
    clearTimeout(this.#timer);
    for (const release of this.#holds.keys()) release();
    this.rendered();
    this.takeRendered();
  }
}
