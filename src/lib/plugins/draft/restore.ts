import { tick } from 'svelte';
import { namesAbove, patternOf, topOf } from '../../data/nesting.js';
import { isRecord } from '../../data/values.js';
import type { Field, Form } from '../../index.js';
import type { Edits } from '../edits.js';
import type { SeenColumns } from './columns.js';
import { complete, fits, type CurrentFields } from './fit.js';
import type { Contents, Edit } from './format.js';
import { locate, removeUnshown } from './rows.js';
import { readAlike } from './spelling.js';

const isListOfControls = ({ value, controls }: Edit): boolean =>
  Array.isArray(value) && !!controls?.length;

function write(form: Form, edits: Edit[]): void {
  for (const { name, value, untrusted } of edits)
    if (untrusted) form.setValues({ [name]: value }, { untrusted });
  // `setValues` makes one update of them all, but it would merge an object into the one it replaces.
  const others = edits.filter(({ value, untrusted }) => !untrusted && !isRecord(value));
  form.setValues(Object.fromEntries(others.map(({ name, value }) => [name, value])));
  for (const { name, value } of edits) if (isRecord(value)) form.field(name).value = value;
}

/**
 * Puts a draft back. An edit waits outside the form until the form has a place for it, so that one
 * for a field that no longer exists is never submitted. A list must go in before the page can render
 * it, so what the page then does not show is taken out again.
 */
export class Restore {
  /** The step that it is on its way to. */
  step: number | undefined;
  /** The edits that are not in the form, and must stay in the draft. */
  waiting: Edit[] = [];

  readonly #form: Form;
  readonly #seen: SeenColumns;
  readonly #edits: Edits;
  /** The restored lists that the page has yet to render, each with what its field held before. */
  readonly #unrendered = new Map<Edit, unknown>();
  /** The lists that a submit took out. They go back in only once they have controls. */
  readonly #takenOut = new WeakSet<Edit>();
  /** The outermost fields that the draft touches. Changes elsewhere cost nothing. */
  #tops = new Set<string>();
  #isDue = false;
  #writes = 0;

  constructor(form: Form, seen: SeenColumns, edits: Edits) {
    this.#form = form;
    this.#seen = seen;
    this.#edits = edits;
  }

  /** Restores what it can at once, and then goes to the draft's step. */
  async start({ edits, step }: Contents): Promise<void> {
    const { steps } = this.#form;
    this.step = steps && step;
    this.waiting = edits;
    // One step at a time: an answer may reveal more controls, which must be filled before it is left.
    do await this.#settle();
    while (steps && steps.step.current < (this.step ?? 0) && (await steps.next()));
    this.step = undefined;
  }

  /** Tries the waiting edits again soon. With a field, only if one may be waiting for that. */
  retry(field?: Field): void {
    if (this.#isDue || !(field ? this.#tops.has(topOf(field.name)) : this.#tops.size)) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      void this.#settle();
    });
  }

  /** Whether a restored list still waits for the controls of a column. */
  expects(column: string): boolean {
    return [...this.#unrendered.keys()].some(({ controls }) => controls!.includes(column));
  }

  /** Takes out the lists that the page never showed. Call it as a submit begins. */
  takeOutUnshown(): void {
    this.#checkRendered();
    for (const [list, before] of this.#unrendered) {
      // Steps keep values, so there a list may be shown with no controls, as cards.
      if (this.#form.steps && before !== undefined) continue;
      this.#form.field(list.name).reset();
      this.#unrendered.delete(list);
      this.#takenOut.add(list);
      this.waiting.push(list);
    }
  }

  /** Drops all that has not been restored. */
  cancel(): void {
    this.step = undefined;
    this.waiting = [];
    this.#unrendered.clear();
  }

  /** Fills in the controls that appear, until what it fills in makes no more appear. */
  async #settle(): Promise<void> {
    this.#placeWaiting();
    for (let writes; writes !== this.#writes;) {
      writes = this.#writes;
      await tick();
      // Setting nothing takes in the controls that have just been rendered.
      this.#form.setValues({});
      this.#placeWaiting();
    }
    this.#checkRendered();
  }

  #checkRendered(): void {
    for (const [list, before] of this.#unrendered) {
      if (!this.#seen.hasControlsIn(list.name)) continue;
      this.#unrendered.delete(list);
      this.waiting.push(...removeUnshown(this.#form, this.#seen, list, before));
    }
  }

  #hasPlace(edit: Edit, { name, elements }: Field): boolean {
    if (edit.locale && !readAlike(edit.locale, this.#form.locale ?? 'en')) return false;
    if (elements.length) return true;
    if (edit.controls?.includes(patternOf(name))) return false;
    if (this.#takenOut.has(edit)) return this.#seen.hasControlsIn(name);
    if (isListOfControls(edit)) return true;
    const top = topOf(name);
    return this.#form.field(top).value !== undefined || top in this.#form.validity.current;
  }

  #currentFields(): CurrentFields {
    const edited = [...this.#edits.names].filter((name) => {
      const { value, elements } = this.#form.field(name);
      // `bind:value` makes a field with no initial value dirty, by writing its blank control's value.
      const isBlank = !elements.length && (value === '' || value === null || value === false);
      return !isBlank && !this.#edits.early.refilled.has(name);
    });
    const newer = new Set(edited.flatMap((name) => [name, ...namesAbove(name)]));
    return { holdsNewer: (name) => newer.has(name), isSecret: (name) => this.#seen.isSecret(name) };
  }

  /** Writes the edits that have a place now. */
  #placeWaiting(): void {
    const form = this.#form;
    const placed: Edit[] = [];
    let fields: CurrentFields | undefined;
    const unsettled = [...this.waiting, ...this.#unrendered.keys()];
    this.#tops = new Set(unsettled.map(({ name }) => topOf(name)));
    this.waiting = this.waiting.filter((edit) => {
      const name = locate(form, edit);
      const field = name && form.field(name);
      if (!field || !this.#hasPlace(edit, field)) return true;
      fields ??= this.#currentFields();
      if (fields.isSecret(name) || !fits(edit.value, field.value)) return false;
      if (!field.elements.length) {
        if (isListOfControls(edit)) this.#unrendered.set({ ...edit, name }, field.value);
        placed.push({ ...edit, name, value: complete(edit.value, field.value, name, fields) });
      } else if (!fields.holdsNewer(name)) placed.push({ ...edit, name });
      return false;
    });
    if (!placed.length) return;
    this.#writes++;
    write(form, placed);
  }
}
