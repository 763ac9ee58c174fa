import { hasSchema, type Failure, type Verdict } from '../check.js';
import { compileFormChecks, createCompiler } from '../compile.js';
import type { SharedOptions } from '../definition.js';
import { Checker, type CallerOptions } from './checker.js';
import { toRuleTree } from '../rule-tree.js';
import type { InputField } from './input-field.js';
import { toPlan, type Plan } from './plan.js';
import { clone, getAt, isContainer, merge, own, type Values } from '../../data/values.js';

/** One reason why values were not valid. The name `''` is the form itself. */
export interface Issue {
  name: string;
  rule: string;
  message: string;
}

/** What checking a whole set of values came to. */
export interface Outcome {
  /** What the rules name or the schemas returned, less whatever failed. */
  values: Values;
  issues: Issue[];
}

const compiled = new WeakMap<object, Pick<SharedOptions, 'validators'> & { plan: Plan }>();

/** The plan of the options' rules, made once for a definition and its copies. A mistake throws. */
export function planOf({ rules = {}, validators }: SharedOptions): Plan {
  const known = compiled.get(rules);
  if (known && known.validators === validators) return known.plan;
  const plan = toPlan([toRuleTree(rules, createCompiler(validators))]);
  compiled.set(rules, { validators, plan });
  return plan;
}

/** Goes on at once if nothing is pending, since some users of a Standard Schema cannot wait. */
function afterAll<Result>(
  verdicts: (Verdict | Promise<Verdict>)[],
  next: (verdicts: Verdict[]) => Result | Promise<Result>
): Result | Promise<Result> {
  if (verdicts.some((verdict) => verdict instanceof Promise))
    return Promise.all(verdicts).then(next);
  return next(verdicts as Verdict[]);
}

function listFields(field: InputField, fields: InputField[] = []): InputField[] {
  if (field.plan.checks.length || field.misfit) fields.push(field);
  if (field.children) for (const child of field.children) listFields(child, fields);
  return fields;
}

/** A field's value as the checks converted it. Only `whole` keeps inner values that nothing names. */
function assemble(field: InputField, whole: boolean, fromParent: unknown): unknown {
  const { verdict, children } = field;
  const value = verdict && verdict.value !== field.value ? verdict.value : fromParent;
  if (!children || !isContainer(value)) return clone(value);
  whole ||= hasSchema(field.plan.checks);
  const copy = (Array.isArray(value) ? [] : {}) as Values;
  if (whole) for (const key of Object.keys(value)) if (key !== '__proto__') copy[key] = value[key];
  for (const child of children) {
    const inner = value === field.value ? child.value : own(value, child.key);
    copy[child.key] = assemble(child, whole, inner);
  }
  return copy;
}

/** Puts back what the rules name and the schemas left out. Rows that a schema dropped stay out. */
function restore(output: unknown, named: unknown): void {
  if (!isContainer(output) || !isContainer(named)) return;
  for (const [key, value] of Object.entries(named)) {
    if (Object.hasOwn(output, key)) restore(output[key], value);
    else if (!Array.isArray(output)) output[key] = value;
  }
}

function remove(values: Values, name: string): void {
  const path = name.split('.');
  const key = path.pop()!;
  const parent = getAt(values, path);
  if (own(parent, key) !== undefined) delete (parent as Values)[key];
}

/** Checks input once: every field that the rules name, then the form as a whole. */
export function checkValues(
  form: InputField,
  options: SharedOptions,
  callerOptions?: CallerOptions
): Outcome | Promise<Outcome> {
  const checker = new Checker(form.value as Values, options, callerOptions);
  const fields = listFields(form);
  const issues: Issue[] = [];
  const report = (failure: Failure, name: string): number =>
    issues.push({ name, rule: failure.rule, message: checker.word(failure, name) });

  const started = fields.map((field) =>
    field.misfit ? { value: field.value, failures: [field.misfit] } : checker.check(field)
  );
  return afterAll(started, (fieldVerdicts) => {
    fields.forEach((field, index) => {
      field.verdict = fieldVerdicts[index];
      for (const failure of field.verdict.failures) report(failure, field.name);
    });

    const formChecks = compileFormChecks(options.validate);
    const converted = formChecks.length ? assemble(form, true, form.value) : undefined;
    const calls = formChecks.map((check) => checker.call(check, converted, ''));
    return afterAll(calls, (formVerdicts) => {
      let output: unknown;
      for (const { value, failures } of formVerdicts) {
        failures.forEach((failure) => report(failure, failure.name ?? ''));
        if (!failures.length && value !== undefined) output = merge(output, value);
      }
      const named = assemble(form, false, form.value);
      restore(output, named);
      const values = (output ?? named) as Values;
      for (const { name } of issues) remove(values, name);
      return { values, issues };
    });
  });
}
