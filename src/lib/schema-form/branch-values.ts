import { equal } from '../data/values.js';
import { isFixed } from '../json-schema/chosen.js';
import { showsAs } from '../json-schema/marked.js';
import type { Outline } from '../json-schema/outline.js';
import { whileMounted } from './after-render.js';
import type { Shared } from './context.js';
import { startOf } from './defaults.js';
import type { Spec } from './spec.js';
import { toValues } from './to-values.js';
import { isUnanswered } from './unanswered.js';

const defaultOf = ({ outline, required }: Spec): unknown => startOf(outline, undefined, required);

/** Whether the controls for one outline can hold what those for another did. */
const haveSameShape = (a: Outline, b: Outline): boolean =>
  a.is('object') === b.is('object') && a.is('array') === b.is('array');

/**
 * Follows an object's fields as they come and go, with a branch or with the schema. One that goes
 * leaves the form's values, and what it held waits here until it comes back.
 */
export class BranchValues {
  readonly #shared: Shared;
  readonly #afterRender = whileMounted();
  readonly #waiting = new Map<string, { value: unknown; outline: Outline }>();
  #specs: Map<string, Spec> | undefined;
  #restart: object | undefined;

  constructor(shared: Shared) {
    this.#shared = shared;
  }

  /** Call it before the page shows these fields. `nameOf` gives a key's name once it has. */
  update(specs: Map<string, Spec>, outline: Outline, nameOf: (key: string) => string): void {
    const { form, restart, overrides } = this.#shared;
    const before = this.#specs;
    const startsAfresh = restart !== this.#restart;
    this.#specs = specs;
    this.#restart = restart;
    if (startsAfresh) this.#waiting.clear();
    if (!before) return;

    const write = (key: string, value: unknown): unknown =>
      this.#afterRender(() => form.setValues({ [nameOf(key)]: value }));
    const writeDefault = (key: string, spec: Spec, value: unknown): unknown =>
      this.#afterRender(() =>
        form.setValues(toValues(overrides, { ...spec, name: nameOf(key) }, value))
      );

    for (const [key, old] of before) {
      const spec = specs.get(key);
      if (spec?.outline === old.outline) continue;
      const field = form.field(nameOf(key));
      const isNewSchema = old.outline.document !== outline.document;
      const isDefault = !isNewSchema && !startsAfresh && this.#holdsDefault(old, field.name);
      if (spec) {
        const start = defaultOf(spec);
        if (isDefault && !spec.outline.is('object') && !equal(start, defaultOf(old)))
          writeDefault(key, spec, start ?? (spec.outline.is('array') ? [] : ''));
        continue;
      }
      if (!startsAfresh && !isDefault)
        this.#waiting.set(key, { value: field.value, outline: old.outline });
      // What `initial` has, and the form no longer has any field for, is kept.
      if (startsAfresh || (isNewSchema && !outline.possible.keys.has(key)))
        this.#afterRender(() => field.reset());
      else write(key, undefined);
    }

    for (const [key, spec] of specs) {
      if (before.has(key)) continue;
      const { value, dirty } = form.field(spec.name);
      const waiting = this.#waiting.get(key);
      this.#waiting.delete(key);
      if (dirty && value !== undefined) continue;
      if (waiting?.value !== undefined && haveSameShape(waiting.outline, spec.outline))
        write(key, waiting.value);
      else if (value === undefined && defaultOf(spec) !== undefined)
        writeDefault(key, spec, defaultOf(spec));
    }
  }

  /** Whether a field has only what its branch gave it. */
  #holdsDefault(spec: Spec, name: string): boolean {
    const { form, overrides, wasEdited } = this.#shared;
    if (spec.origin?.isGiven ? !isFixed(spec.outline) : wasEdited(name)) return false;
    const { value } = form.field(name);
    const start = toValues(overrides, spec, defaultOf(spec))[spec.name];
    if (start === undefined) return isUnanswered(value);
    return showsAs(value, start);
  }
}
