import { tick } from 'svelte';
import type { Field, Form } from '../../index.js';
import type { Edits } from '../edits.js';
import { complete, fits, type Present } from './fit.js';
import type { Contents, Edit } from './format.js';
import type { Ledger } from './ledger.js';
import { columnOf, isBag, namesAbove, topOf } from './paths.js';
import { locate } from './rows.js';
import { readAlike } from './spelling.js';
import { Trial } from './trial.js';

const isListOfControls = ({ value, controls }: Edit): boolean =>
  Array.isArray(value) && !!controls?.length;

/**
 * Puts a draft back. An edit waits outside the form until the form has a place for it, so that one
 * for a field that no longer exists is never submitted.
 */
export class Restoration {
  /** The step that it is on its way to. */
  step: number | undefined;

  readonly #form: Form;
  readonly #ledger: Ledger;
  readonly #edits: Edits;
  /** The edits that wait, by their outermost field. */
  readonly #waiting = new Map<string, Edit[]>();
  readonly #trials = new Set<Trial>();
  /** The outermost fields in which something has changed since their edits were last tried. */
  readonly #due = new Set<string>();
  readonly #withdrawn = new WeakSet<Edit>();
  #writes = 0;

  constructor(form: Form, ledger: Ledger, edits: Edits) {
    this.#form = form;
    this.#ledger = ledger;
    this.#edits = edits;
  }

  /** The edits that are not in the form yet, and must stay in the draft. */
  get waiting(): Edit[] {
    return [...this.#waiting.values()].flat();
  }

  /** Whether a restored list still waits for the controls of a column. */
  expects(column: string): boolean {
    return [...this.#trials].some(({ columns }) => columns.has(column));
  }

  /** Restores what it can at once, and then goes to the draft's step. */
  async start({ edits, step }: Contents): Promise<void> {
    const { steps } = this.#form;
    this.step = steps && step;
    this.#place(edits);
    // One step at a time: an answer may reveal more controls, which must be filled before it is left.
    do await this.#settle();
    while (steps && steps.step.current < (this.step ?? 0) && (await steps.next()));
    this.step = undefined;
  }

  /** Call it from `onField`. */
  notice({ name }: Field): void {
    const top = topOf(name);
    const isOnTrial = [...this.#trials].some(({ edit }) => topOf(edit.name) === top);
    if (!isOnTrial && !this.#waiting.has(top)) return;
    if (!this.#due.size) queueMicrotask(() => void this.#settle());
    this.#due.add(top);
  }

  /** Call it when the locale changes, which edits may be waiting for. */
  noticeLocale(): void {
    for (const top of this.#waiting.keys()) this.#due.add(top);
    if (this.#due.size) queueMicrotask(() => void this.#settle());
  }

  /** Call it as a submit begins: lists that the page never showed are taken out again. */
  withdraw(): void {
    this.#pruneRendered();
    for (const trial of this.#trials) {
      if (!trial.undo()) continue;
      this.#trials.delete(trial);
      this.#withdrawn.add(trial.edit);
      this.#wait([trial.edit]);
    }
  }

  /** Drops all that has not been restored. */
  cancel(): void {
    this.step = undefined;
    this.#waiting.clear();
    this.#trials.clear();
  }

  /** Fills in the controls that appear, until what it fills in makes no more appear. */
  async #settle(): Promise<void> {
    this.#retry();
    for (let writes; writes !== this.#writes;) {
      writes = this.#writes;
      await tick();
      // Setting nothing takes in the controls that have just been rendered.
      this.#form.setValues({});
      this.#retry();
    }
    this.#pruneRendered();
  }

  #retry(): void {
    const edits = [...this.#due].flatMap((top) => this.#waiting.get(top) ?? []);
    for (const top of this.#due) this.#waiting.delete(top);
    this.#due.clear();
    this.#place(edits);
  }

  #pruneRendered(): void {
    for (const trial of this.#trials) {
      if (!this.#ledger.hasControlsIn(trial.edit.name)) continue;
      this.#trials.delete(trial);
      this.#wait(trial.prune());
    }
  }

  #wait(edits: Edit[]): void {
    for (const edit of edits) {
      const top = topOf(edit.name);
      if (!this.#waiting.get(top)?.push(edit)) this.#waiting.set(top, [edit]);
    }
  }

  #hasPlace(edit: Edit, { name, elements }: Field): boolean {
    if (edit.locale && !readAlike(edit.locale, this.#form.locale ?? 'en')) return false;
    if (elements.length) return true;
    if (edit.controls?.includes(columnOf(name))) return false;
    if (this.#withdrawn.has(edit)) return this.#ledger.hasControlsIn(name);
    if (isListOfControls(edit)) return true;
    const top = topOf(name);
    return this.#form.field(top).value !== undefined || top in this.#form.validity.current;
  }

  #present(): Present {
    const form = this.#form;
    const { names, refilled } = this.#edits;
    const edited = [...names].filter((name) => {
      const { value, elements } = form.field(name);
      // `bind:value` makes a field with no initial value dirty, by writing its blank control's value.
      const isBlank = !elements.length && (value === '' || value === null || value === false);
      return !isBlank && !refilled.has(name);
    });
    const newer = new Set(edited.flatMap((name) => [name, ...namesAbove(name)]));
    return {
      holdsNewer: (name) => newer.has(name),
      isSecret: (name) => this.#ledger.isSecret(name)
    };
  }

  #place(edits: Edit[]): void {
    const form = this.#form;
    const values: [string, unknown][] = [];
    let present: Present | undefined;
    for (const edit of edits) {
      const name = locate(form, edit);
      const field = name && form.field(name);
      if (!field || !this.#hasPlace(edit, field)) {
        this.#wait([edit]);
        continue;
      }
      present ??= this.#present();
      const hasControl = field.elements.length > 0;
      if (present.isSecret(name) || !fits(edit.value, field.value)) continue;
      if (hasControl && present.holdsNewer(name)) continue;
      if (!hasControl && isListOfControls(edit))
        this.#trials.add(new Trial(form, this.#ledger, { ...edit, name }));
      values.push([
        name,
        hasControl ? edit.value : complete(edit.value, field.value, name, present)
      ]);
    }
    if (!values.length) return;
    this.#writes++;
    // `setValues` makes one update of them all, but it would merge an object into the one it replaces.
    form.setValues(Object.fromEntries(values.filter(([, value]) => !isBag(value))));
    for (const [name, value] of values) if (isBag(value)) form.field(name).value = value;
  }
}
