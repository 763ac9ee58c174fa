import type { FieldView } from '../../engine/index.js';
import { isRowKey, toPath } from '../../data/names.js';

/** Which fields belong to which step. A name covers the fields below it, and `*` is any row. */
export class StepPlan {
  readonly #root: FieldView;
  readonly #paths: string[][][];

  constructor(root: FieldView, names: readonly (readonly string[])[]) {
    if (!Array.isArray(names) || !names.length || !names.every(Array.isArray))
      throw new TypeError("Formwell: steps are lists of names, such as [['name'], ['address']].");
    this.#root = root;
    this.#paths = names.map((step) => step.map((name) => toPath(name) ?? [name]));
  }

  /** The fields that a step names, with the rows that there are now. */
  fieldsOf(step: number): FieldView[] {
    const below = (field: FieldView, key: string): FieldView[] =>
      key === '*'
        ? [...(field.children?.values() ?? [])].filter((child) => isRowKey(child.key))
        : [field.child(key)];
    return this.#paths[step].flatMap((path) =>
      path.reduce((fields, key) => fields.flatMap((field) => below(field, key)), [this.#root])
    );
  }

  /** Whether a step names the field, a field that holds it, or a part of it. */
  has(step: number, name: string): boolean {
    const keys = toPath(name) ?? [name];
    const fits = (key: string, depth: number): boolean =>
      depth >= keys.length || key === keys[depth] || (key === '*' && isRowKey(keys[depth]));
    return this.#paths[step].some((path) => path.every(fits));
  }

  /** The first step that has any of the fields, or -1. */
  firstWith(names: string[]): number {
    return this.#paths.findIndex((_, step) => names.some((name) => this.has(step, name)));
  }
}
