import { builtIns } from '$lib/rules/built-in/index.js';
import { explain } from '$lib/rules/explain.js';
import { parseRules } from '$lib/rules/parse.js';

/** The words that a development build has for a mistake, which this site's own build lacks. */
export function mistakeIn(rules: string): string {
  const known = Object.keys(builtIns);
  const wrong = parseRules(rules).find(
    ({ rule, params }) =>
      !known.includes(rule) || params.includes(undefined) || !builtIns[rule](params as string[], [])
  );
  return wrong ? `The rule "${wrong.rule}" ${explain(wrong, known)}` : 'The rules have a mistake.';
}
