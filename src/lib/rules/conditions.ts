import type { Scope } from './check.js';

/** Whether an `only-if` of a field, or of one above it, is false. */
export const isSwitchedOff = (name: string, scope: Scope): boolean =>
  !!scope.checksOf?.(name).some(({ rule, test }) => rule === 'only-if' && !test?.('', scope));
