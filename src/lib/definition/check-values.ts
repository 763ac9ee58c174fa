import { splitName } from '../data/names.js';
import { clone, getAt, isContainer, merge, own, type Values } from '../data/values.js';
import { hasSchema, type Failure, type Verdict } from '../rules/check.js';
import { compileFormChecks, createCompiler } from '../rules/compile.js';
import { isSwitchedOff } from '../rules/conditions.js';
import type { SharedOptions } from '../rules/definition.js';
import { toRuleTree } from '../rules/rule-tree.js';
import { Checker, type CallerOptions } from './checker.js';
import { FieldScope } from './field-scope.js';
import type { InputField } from './input-field.js';
import { toPlan, type Plan } from './plan.js';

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
  /** The issues whose words may hold a value, each with its rule's parameters. */
  quoting: Map<Issue, readonly string[]>;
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

/** A field's value as the checks converted it. Only `whole` keeps inner values that nothing names. */
function assemble(field: InputField, whole: boolean, fromParent: unknown): unknown {
  const { checked, children } = field;
  const value = checked !== field.value ? checked : fromParent;
  if (!children || !isContainer(value)) return clone(value);
  whole ||= hasSchema(field.plan.checks);
  const copy = (Array.isArray(value) ? [] : {}) as Values;
  if (whole) for (const key of Object.keys(value)) if (key !== '__proto__') copy[key] = value[key];
  for (const child of children) {
    const inner = value === field.value ? child.value : own(value, child.key);
    if (child.isOff) delete copy[child.key];
    else copy[child.key] = assemble(child, whole, inner);
  }
  return copy;
}

/** A field's input as it was given, but for the single values that its checks converted. */
function asGiven({ input, value, checked, children }: InputField): unknown {
  if (!children) return input == null || checked === value ? input : checked;
  if (!children.length || !isContainer(input)) return input;
  const copy = (Array.isArray(input) ? input.slice() : { ...input }) as Values;
  for (const child of children) {
    if (child.isOff) delete copy[child.key];
    else if (!child.absent) copy[child.key] = asGiven(child);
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
  const path = splitName(name);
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
  const checker = new Checker(form.value as Values, form.plan, options, callerOptions);
  const issues: Issue[] = [];
  const quoting: Outcome['quoting'] = new Map();
  const switchedOff = new Set<string>();
  /** The fields that have failed, or have yet to get an answer, and their verdicts. */
  const open: InputField[] = [];
  const started: (Verdict | Promise<Verdict>)[] = [];

  function report(failure: Failure, name: string): void {
    const { message, mayQuote } = checker.word(failure, name);
    const issue = { name, rule: failure.rule, message };
    issues.push(issue);
    if (mayQuote) quoting.set(issue, failure.message === undefined ? failure.params : []);
  }

  function start(field: InputField): void {
    const { plan, value, misfit } = field;
    if (plan.checks.length || misfit) {
      const scope = new FieldScope(field, checker);
      field.isOff = plan.isConditional && isSwitchedOff(field.name, scope);
      if (field.isOff) return void switchedOff.add(field.name);
      const verdict = misfit ? { value, failures: [misfit] } : scope.run();
      if (verdict instanceof Promise || verdict.failures.length) {
        open.push(field);
        started.push(verdict);
      } else field.checked = verdict.value;
    }
    field.children?.forEach(start);
  }

  const isInOff = (name: string): boolean =>
    switchedOff.has(name) || (name.includes('.') && isInOff(name.slice(0, name.lastIndexOf('.'))));

  start(form);
  return afterAll(started, (fieldVerdicts) => {
    fieldVerdicts.forEach(({ value, failures }, index) => {
      open[index].checked = value;
      for (const failure of failures) report(failure, open[index].name);
    });

    const formChecks = compileFormChecks(options.validate);
    // A schema that knows its fields decides alone what an absent or blank one comes to.
    const schemaDecides =
      options['~fields'] ||
      (callerOptions?.source === 'json' && formChecks.some(({ custom }) => '~json' in custom!));
    const converted = schemaDecides
      ? (asGiven(form) ?? {})
      : formChecks.length && assemble(form, true, form.value);
    const calls = formChecks.map((check) => checker.call(check, converted, ''));
    return afterAll(calls, (formVerdicts) => {
      const outputs: unknown[] = [];
      formVerdicts.forEach(({ value, failures }, index) => {
        // A schema that failed gave no output and may have skipped checks, so its word stands.
        const isSchema = formChecks[index].rule === 'schema';
        for (const failure of failures) {
          const { name = '' } = failure;
          if (isSchema || !isInOff(name)) report(failure, name);
        }
        if (!failures.length && value !== undefined) outputs.push(value);
      });
      // Nothing is to be added or taken out, so the schema's output needs no copy.
      if (schemaDecides && outputs.length === 1 && !issues.length && !switchedOff.size)
        return { values: outputs[0] as Values, issues, quoting };
      const output = outputs.reduce(merge, undefined);
      const named = assemble(form, false, form.value);
      if (!schemaDecides) restore(output, named);
      const values = (output ?? named) as Values;
      for (const { name } of issues) remove(values, name);
      if (output) for (const name of switchedOff) remove(values, name);
      return { values, issues, quoting };
    });
  });
}
