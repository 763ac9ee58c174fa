import { columnIn } from '../../data/values.js';
import type { Check, Scope, Verdict } from '../../rules/check.js';
import { isSwitchedOff } from '../../rules/conditions.js';
import { tagOf } from '../../rules/messages.js';
import { runChecks } from '../../rules/run.js';
import { checksIn, joinChecks, type Field } from '../field.js';
import { readFor } from './context.js';
import { ask, endRound } from './run.js';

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
    return readFor(this.#field, name).value;
  }

  checksOf(name: string): readonly Check[] {
    return readFor(this.#field, name).checks;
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

const hasCondition = ({ checks }: Field): boolean => checks.some(({ rule }) => rule === 'only-if');

function runAll(field: Field): void {
  const { binding } = field.state;
  const warnings = joinChecks(binding?.declared.warnings, checksIn(field.warnTrees));
  // What the rules name gets its empty value, as on the server, even if they hold no check for it.
  const isNamed = binding || field.ruleTrees.length || warnings.length;
  if (!field.engine.live || !isNamed || !field.counts) return;

  const scope = new FieldScope(field);
  if (field.closest(hasCondition) && (field.isOff = isSwitchedOff(field.name, scope))) return;
  let value = binding?.enabledValue ?? field.value;
  if (value === undefined) value = scope.hasRows ? [] : field.children?.size && !binding ? {} : '';
  field.verdict = runChecks(field.checks, value, scope);
  if (warnings.length) field.warningVerdict = runChecks(warnings, field.verdict.value, scope);
}

/** Runs a field's checks and warnings, and keeps their verdicts on it. */
export function checkField(field: Field): void {
  field.round = ++field.engine.rounds;
  field.verdict = undefined;
  field.warningVerdict &&= undefined;
  field.isOff &&= false;
  runAll(field);
  endRound(field);
}
