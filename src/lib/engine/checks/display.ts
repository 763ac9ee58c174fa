import { equal } from '../../data/values.js';
import { hasRule, NO_FAILURES, type Failure } from '../../rules/check.js';
import type { Field } from '../field.js';
import { countsAsDirty } from '../values/dirty.js';
import { messageOf } from './context.js';

/** A message that a field shows. */
export interface Issue {
  readonly level: 'error' | 'warning';
  /** The rule that failed. It is `external` for an error that was set from outside. */
  readonly rule: string;
  readonly params: readonly string[];
  readonly message: string;
}

function addIssues(
  field: Field,
  issues: Issue[],
  level: Issue['level'],
  failures: readonly Failure[]
): void {
  for (const failure of failures) {
    const message = messageOf(field, failure);
    if (!issues.some((issue) => issue.message === message)) {
      issues.push({ level, rule: failure.rule, params: failure.params, message });
    }
  }
}

/** Why a field blocks a submit. Its own checks come first, but a schema's words beat the markup's. */
function failuresOf({ verdict, blame, engine, state: { binding } }: Field): readonly Failure[] {
  const own = verdict?.failures ?? NO_FAILURES;
  if (!blame || !own.length) return blame ?? own;
  const isMarkups = binding && !binding.unreadable && hasRule(binding.declared.checks, own[0].rule);
  return isMarkups && engine.options['~fields'] ? blame : own;
}

/** Puts a field in a set or takes it out, and returns whether that changed anything. */
function toggle(set: Set<Field>, field: Field, on: unknown): boolean {
  const { size } = set;
  if (on) set.add(field);
  else if (size) set.delete(field);
  return size !== set.size;
}

/** Brings a field's messages and flags up to date. Returns whether its handle has anything new. */
export function display(field: Field): boolean {
  const { engine, state, name, parent, verdict } = field;
  const outside = state.outsideErrors && field.counts ? state.outsideErrors : undefined;
  const failed = failuresOf(field);
  const failures = outside ?? failed;
  const warned = field.warningVerdict?.failures ?? NO_FAILURES;
  // The items of a group have no controls of their own to be left.
  const shown = state.showsMessages || (parent?.state.binding && parent.state.showsMessages);

  let issues: Issue[] | undefined;
  if (outside || (shown && (failed.length || warned.length))) {
    addIssues(field, (issues = []), 'error', failures);
    if (shown) addIssues(field, issues, 'warning', warned);
  }

  const listed = !!parent && !field.isGone && !!(state.isOneValue || verdict || failures.length);
  const statusChanged =
    +toggle(engine.failing, field, failed.length) |
    +toggle(engine.rejected, field, parent && outside) |
    +toggle(engine.pending, field, verdict?.pending) |
    +(listed !== field.listed);
  if (statusChanged || failures.length) engine.validityVersion++;

  const hasNewIssues = !equal(issues, field.issues);
  let changed = statusChanged | +hasNewIssues | +!equal(failures, field.failures);
  field.failures = failures;
  if (hasNewIssues) field.issues = issues;
  if (listed !== field.listed) engine.namesVersion++;
  field.listed = listed;

  if (parent) {
    const error = failures.length ? issues?.[0].message : undefined;
    const { root } = engine;
    if (engine.errors.put(name, error) && root.state.outsideErrors?.[0].name === name) {
      root.state.outsideErrors = undefined;
      engine.redisplay(root);
    }
    (state.binding ?? parent.state.binding)?.markInvalid(state.binding ? '' : field.key, !!error);
    engine.warnings.put(name, issues?.find(({ level }) => level === 'warning')?.message);
    changed |= +engine.touched.put(name, (state.touched && !field.isGone) || undefined);
    changed |= +engine.dirty.put(name, countsAsDirty(field) || undefined);
  }

  // Whether an object or a list is valid depends on all that is in it.
  for (let above = parent; statusChanged && above?.parent; above = above.parent) {
    above.version++;
    engine.redisplay(above);
  }

  if (changed) field.version++;
  if (field.published === field.version) return false;
  field.published = field.version;
  return true;
}
