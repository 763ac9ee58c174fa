import type { Failure } from '../rules/check.js';
import type { Binding } from './binding.js';
import type { Run } from './checks/run.js';
import type { Field } from './field.js';

/**
 * All that belongs to a field's content rather than to its name, and so moves with its row. Its three
 * states, `source`, `activity` and `claim`, change through the methods here alone.
 */
export class FieldState {
  /** The field that holds this state now. */
  field: Field;
  binding?: Binding;
  baseline?: unknown;
  /** What its controls held when they were found: the baseline where `initial` gives none. */
  preset?: unknown;
  touched?: boolean;
  showsMessages?: boolean;
  /** For a row: its key in the baseline. */
  baselineKey?: string;

  // Few fields have these, and a declared property takes no memory until it is set.
  /** Whether a control of it has ever been one for a password, a card or a code. */
  declare secret?: boolean;
  /** Errors from `setErrors` or a server. */
  declare outsideErrors?: readonly Failure[];
  /** Its async validators' latest runs. */
  declare runs?: Run[];
  /** The date that it was given, and the text, often less exact, that its control made of it. */
  declare givenDate?: { date: Date; text: unknown };
  /** For a list: whether its rows have left their baseline order. */
  declare reordered?: boolean;
  /** For a list whose rows are added and removed by code, not by their controls: its manager. */
  declare manager?: { publish(): void };

  #source: 'data' | 'widget' | 'controls' | 'detached' = 'data';
  #activity: 'idle' | 'checked' | 'edited' = 'idle';
  #claim: 'none' | 'sent' | 'held' = 'none';

  constructor(field: Field) {
    this.field = field;
  }

  /** Whether its value is one thing to a widget or to controls, although it may hold others. */
  get isOneValue(): boolean {
    return this.#source === 'widget' || this.#source === 'controls';
  }

  /** Whether it lost its controls because the form was detached. */
  get isDetached(): boolean {
    return this.#source === 'detached';
  }

  /** Whether its debounced validators may run. */
  get isActive(): boolean {
    return this.#activity !== 'idle';
  }

  get isEdited(): boolean {
    return this.#activity === 'edited';
  }

  /** Whether a new baseline must leave it alone, although it may not be dirty. */
  get isHeld(): boolean {
    return this.#claim === 'held' || !!this.binding?.unreadable;
  }

  /** Controls were found. What a person put in them is held, as no baseline tells it apart. */
  bind(binding: Binding, holdsInput: boolean): void {
    this.binding = binding;
    this.#source = 'controls';
    if (holdsInput) this.#claim = 'held';
  }

  /** It has no controls: they have gone, or a widget writes it as a whole. */
  unbind(source: 'data' | 'widget' | 'detached'): void {
    this.binding = undefined;
    this.#source = source;
  }

  /** A submit or `validate()` has asked for its verdict. */
  activate(): void {
    if (this.#activity === 'idle') this.#activity = 'checked';
  }

  /** A person or code has changed it. After a send, even the old value is an edit. */
  edit(): void {
    this.#activity = 'edited';
    if (this.#claim === 'sent') this.#claim = 'held';
  }

  /** Its edit is on its way to a server. */
  send(): void {
    this.#claim = 'sent';
  }

  /** It has another baseline, which tells by itself whether it is edited. */
  releaseClaim(): void {
    this.#claim = 'none';
  }

  reset(): void {
    this.#activity = 'idle';
    this.#claim = 'none';
    this.touched = this.showsMessages = false;
    this.outsideErrors &&= undefined;
    this.dropRuns();
  }

  /** Aborts and forgets its runs: those that pass the test, or all. */
  dropRuns(test: (run: Run) => unknown = () => true): void {
    const dropped = this.runs?.filter(test);
    this.runs &&= this.runs.filter((run) => !test(run));
    dropped?.forEach((run) => run.abort());
  }
}
