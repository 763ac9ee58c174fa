import type { Check, Scope, Verdict } from '../rules/check.js';
import { tagOf } from '../rules/messages.js';
import { runChecks } from '../rules/run.js';
import { columnIn } from '../data/values.js';
import { readFor } from './context.js';
import { joinChecks, type Field } from './field.js';
import { ask, inRound } from './run.js';

class FieldScope implements Scope {
  readonly #field: Field;

  constructor(field: Field) {
    this.#field = field;
  }

  get name(): string {
    return this.#field.name;
  }

  get locale(): string | undefined {
    return tagOf(this.#field.engine.locale);
  }

  get hasRows(): boolean {
    const { state, ruleTrees } = this.#field;
    return !!state.manager || ruleTrees.some((tree) => tree.children.has('*'));
  }

  get(name: string): unknown {
    return readFor(this.#field, name);
  }

  column(name: string): readonly unknown[] {
    const { columns, root } = this.#field.engine;
    let column = columns.get(name);
    if (!column) columns.set(name, (column = { values: columnIn(root.value, name) }));
    (column.readers ??= new Map()).set(this.#field, this.#field.round);
    return column.values;
  }

  ask(check: Check, value: unknown): Verdict | undefined {
    return ask(this.#field, check, value);
  }
}

/** Whether a field's own controls are all disabled. */
export const isDisabled = ({ state }: Field): boolean | undefined => state.binding?.disabled;

/** Whether a field is checked and submitted: neither disabled nor in a row that has gone. */
export const counts = (field: Field): boolean =>
  !isDisabled(field) &&
  !(field.isRow && field.value === undefined) &&
  (!field.parent || counts(field.parent));

/** Runs a field's checks and warnings, and keeps their verdicts on it. */
export function checkField(field: Field): void {
  inRound(field, () => {
    field.verdict = field.warningVerdict = undefined;
    const { binding } = field.state;
    const { checks } = field;
    const warnings = joinChecks(binding?.warnings, field.warnRules);
    // What the rules name gets its empty value, as on the server, even if they hold no check for it.
    const isNamed = binding || field.ruleTrees.length || warnings.length;
    if (!field.engine.live || !isNamed || !counts(field)) return;

    const scope = new FieldScope(field);
    let value = binding?.enabledValue ?? field.value;
    if (value === undefined) value = scope.hasRows ? [] : field.children?.size ? {} : '';
    field.verdict = runChecks(checks, value, scope);
    if (warnings.length) field.warningVerdict = runChecks(warnings, field.verdict.value, scope);
  });
}
