import type { Form } from '../../index.js';
import type { Edit } from './format.js';
import type { Ledger } from './ledger.js';
import { columnBelow, columnOf, isBag, leavesOf } from './paths.js';

/**
 * A restored list. Its rows must be in the form before the page can render them, so only afterwards
 * does it show whether the page still has their controls.
 */
export class Trial {
  readonly edit: Edit;
  /** The columns that had controls when the draft was saved. */
  readonly columns: ReadonlySet<string>;

  readonly #form: Form;
  readonly #ledger: Ledger;
  readonly #before: unknown;

  /** Call it before the list is written. */
  constructor(form: Form, ledger: Ledger, edit: Edit) {
    this.edit = edit;
    this.columns = new Set(edit.controls);
    this.#form = form;
    this.#ledger = ledger;
    this.#before = form.field(edit.name).value;
  }

  /** Takes out a list that the page has not shown. Returns whether it did. */
  undo(): boolean {
    // Steps keep values, so there a list may be shown with no controls, as cards.
    if (this.#form.steps && this.#before !== undefined) return false;
    this.#form.field(this.edit.name).reset();
    return true;
  }

  /** Takes out the rows and columns that got no control. Returns their edits, in case one comes. */
  prune(): Edit[] {
    const form = this.#form;
    const { name } = this.edit;
    const rows = form.field(name).value;
    if (!Array.isArray(rows)) return [];

    const given = leavesOf(name, this.#before).map(([leaf]) => leaf);
    const checked = Object.keys(form.validity.current);
    const known = new Set([...given, ...checked].map(columnOf));
    const isStale = (column: string): boolean =>
      !this.#ledger.controls.has(column) && !known.has(column) && !known.has(`${column}.*`);

    const removed: Edit[] = [];
    const strip = (value: unknown, at: string, column: string, all: boolean): unknown => {
      if (this.columns.has(column) && (all || isStale(column)))
        return void removed.push({ name: at, value, controls: [column] });
      if (!isBag(value) && !Array.isArray(value)) return value;
      const entries = Object.entries(value)
        .map(([key, inner]) => [key, strip(inner, `${at}.${key}`, columnBelow(column, key), all)])
        .filter(([, inner]) => inner !== undefined);
      return isBag(value) ? Object.fromEntries(entries) : entries.map(([, inner]) => inner);
    };

    // A page that counts its own rows, rather than the form's, shows no more than it began with.
    const began = Array.isArray(this.#before) ? this.#before.length : 0;
    const first = form.steps ? rows.length : began;
    let length = rows.length;
    while (length > first && !this.#hasControl(`${name}.${length - 1}`, rows[length - 1])) length--;
    const kept = rows
      .map((row, index) => strip(row, `${name}.${index}`, `${columnOf(name)}.*`, index >= length))
      .slice(0, length);
    if (removed.length) form.setValues({ [name]: kept });
    return removed;
  }

  #hasControl(name: string, value: unknown): boolean {
    if (this.#form.field(name).elements.length) return true;
    const entries = isBag(value) || Array.isArray(value) ? Object.entries(value) : [];
    return entries.some(([key, inner]) => this.#hasControl(`${name}.${key}`, inner));
  }
}
