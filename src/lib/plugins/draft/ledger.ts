import type { Field, Form } from '../../index.js';
import { columnOf, namesAbove } from './paths.js';

/**
 * Remembers what a form's fields have been, after their controls have changed or gone. It goes by
 * column, so that nothing is missed when rows move.
 */
export class Ledger {
  /** The columns in which a field was ever a secret. */
  readonly secrets = new Set<string>();
  /** The columns in which a field ever had a control. */
  readonly controls = new Set<string>();

  readonly #form: Form;
  /** The step in which each column first had a control. */
  readonly #steps = new Map<string, number>();
  readonly #shown = new Set<Field>();
  /** Fields that have just lost their control. That of a new row has yet to be rendered. */
  readonly #bare = new Set<Field>();
  #keepsValues = false;
  #secretsFollowed = 0;

  constructor(form: Form) {
    this.#form = form;
  }

  /** Call it from `onField`. */
  notice(field: Field): void {
    const column = columnOf(field.name);
    const [control] = field.elements;
    if (!this.secrets.has(column) && field.secret) this.secrets.add(column);
    if (control && !this.controls.has(column)) {
      this.controls.add(column);
      this.#steps.set(column, this.#form.steps?.step.current ?? 0);
      this.#keepsValues ||= !!control.closest('[data-keep]');
    }
    if (control) this.#shown.add(field);
    else if (this.#shown.delete(field)) this.#bare.add(field);
  }

  /** Call it from `onReset`, which gives values to fields that have no control. */
  reset(): void {
    this.#bare.clear();
  }

  /** Works out what `notice` cannot see at once. Call it before a save. */
  catchUp(): void {
    // Nothing else tells of the `keep` option.
    for (const { elements, value } of this.#bare)
      this.#keepsValues ||= !elements.length && value !== undefined;
    this.#bare.clear();

    // A field that must `match` a new secret has become one, with no change of its own.
    if (this.#secretsFollowed === this.secrets.size) return;
    for (const name of Object.keys(this.#form.validity.current))
      if (this.#form.field(name).secret) this.secrets.add(columnOf(name));
    this.#secretsFollowed = this.secrets.size;
  }

  /** Whether a column's values count only while their controls are shown, or their step has been. */
  needsControl(column: string): boolean {
    return this.controls.has(column) && (!this.#keepsValues || !!this.#form.steps);
  }

  /** The step that shows a field, if one has. */
  stepOf(name: string): number | undefined {
    return this.#steps.get(columnOf(name));
  }

  /** Whether the page has shown any control within a field. */
  hasControlsIn(name: string): boolean {
    const prefix = `${columnOf(name)}.`;
    return [...this.controls].some((column) => column.startsWith(prefix));
  }

  /** Whether a field, or one that holds it, is or was a secret. */
  isSecret(name: string): boolean {
    const column = columnOf(name);
    return (
      [column, ...namesAbove(column)].some((other) => this.secrets.has(other)) ||
      this.#form.field(name).secret
    );
  }
}
