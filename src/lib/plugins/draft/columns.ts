import { namesAbove, patternOf } from '../../data/nesting.js';
import type { Field, Form } from '../../index.js';

/**
 * What a form's fields have been, after their controls have changed or gone. It goes by column, as
 * in `rows.*.qty`, so that nothing is missed when rows move.
 */
export class SeenColumns {
  /** The columns in which a field was ever a secret. */
  readonly secrets = new Set<string>();
  /** The columns in which a field ever had a control, each with the step that first showed it. */
  readonly steps = new Map<string, number>();

  readonly #form: Form;
  #keepsValues: boolean;

  constructor(form: Form) {
    this.#form = form;
    this.#keepsValues = !!form.options.keep;
  }

  /** Call it from `onField`. */
  notice(field: Field): void {
    const column = patternOf(field.name);
    if (!this.secrets.has(column) && field.secret) this.secrets.add(column);
    const control = !this.steps.has(column) && field.elements[0];
    if (!control) return;
    this.steps.set(column, this.#form.steps?.step.current ?? 0);
    this.#keepsValues ||= !!control.closest('[data-keep]');
  }

  /** Finds the fields that must `match` a secret, and so have become one with no change of their own. */
  findSecrets(): void {
    for (const name of this.secrets.size ? Object.keys(this.#form.validity.current) : [])
      if (this.#form.field(name).secret) this.secrets.add(patternOf(name));
  }

  /** Whether a column's values count only while their controls are shown, or their step has been. */
  needsControl(column: string): boolean {
    return this.steps.has(column) && (!this.#keepsValues || !!this.#form.steps);
  }

  /** Whether the page has shown any control within a field. */
  hasControlsIn(name: string): boolean {
    const prefix = `${patternOf(name)}.`;
    return [...this.steps.keys()].some((column) => column.startsWith(prefix));
  }

  /** Whether a field, or one that holds it, is or was a secret. */
  isSecret(name: string): boolean {
    const column = patternOf(name);
    return (
      [column, ...namesAbove(column)].some((other) => this.secrets.has(other)) ||
      this.#form.field(name).secret
    );
  }
}
