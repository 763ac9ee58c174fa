import type { Field, Issue } from '../index.js';

/** Which of a field's messages to show. */
export interface Selection {
  /** Errors, which is the default, or warnings. */
  level?: Issue['level'];
  /** Only the failure of this rule. */
  on?: string;
  /** How many at most. One by default. */
  max?: number;
}

/** What is wrong with a selection, if anything is. */
export function mistakeIn(
  name: string,
  { level = 'error', max = 1 }: Selection
): Error | undefined {
  const mistake = (problem: string): Error =>
    new RangeError(`Formwell: the message for "${name}" ${problem}.`);
  if (level !== 'error' && level !== 'warning')
    return mistake(`has the level "${level}", which must be "error" or "warning"`);
  if (!(max >= 1)) return mistake('has a max that is not a number of 1 or more');
}

/** The messages that a field shows, narrowed to a selection. */
export const select = (field: Field, { level = 'error', on, max = 1 }: Selection): Issue[] =>
  field.issues.filter((issue) => issue.level === level && (!on || issue.rule === on)).slice(0, max);
