import { isEmpty } from '../data/values.js';
import { asTested, hasRule, NO_FAILURES, type Check, type Scope, type Verdict } from './check.js';

/**
 * Runs checks from left to right, up to the first failure or unanswered validator; with `all`, past
 * them. It never waits: the caller runs it again when a validator has answered.
 */
export function runChecks(checks: readonly Check[], value: unknown, scope: Scope): Verdict {
  let failures = NO_FAILURES;
  let pending = false;
  // Past `optional` nothing fails an empty value, but `number` and the like still give it their type.
  let excused = false;
  let runsAll: boolean | undefined;
  for (const check of checks) {
    const { rule, params, test } = check;
    if (test) {
      const tested = asTested(value, checks);
      excused ||= rule === 'optional' && isEmpty(tested);
      const result = test(tested, scope);
      if (result === true) continue;
      if (result && 'value' in result) value = result.value;
      else if (!excused) failures = [...failures, { rule, params, ...(result as object) }];
    } else if (!excused) {
      const answer = scope.ask(check, value);
      if (!answer) pending = true;
      else if (answer.failures.length) failures = [...failures, ...answer.failures];
      else value = answer.value;
    }
    if ((pending || failures.length) && !(runsAll ??= hasRule(checks, 'all'))) break;
  }
  return { value, failures, pending };
}
