import type { ParsedRule } from './parse.js';

/** How many letters must be added, removed or replaced to turn one word into another. */
function editDistance(from: string, to: string): number {
  let row = [...Array(to.length + 1).keys()];
  for (const letter of from) {
    let left = Infinity;
    row = row.map((above, column, previous) => {
      const replaced = column ? previous[column - 1] + +(letter !== to[column - 1]) : Infinity;
      return (left = Math.min(above + 1, left + 1, replaced));
    });
  }
  return row[to.length];
}

/** What is wrong with a rule that did not compile. A page built for production lacks these words. */
export function explain({ rule, params }: ParsedRule, known: string[]): string {
  if (!known.includes(rule)) {
    const [nearest] = known.sort((a, b) => editDistance(rule, a) - editDistance(rule, b));
    return `is unknown. Did you mean "${nearest}"?`;
  }
  if (params.includes(undefined)) return 'lacks a parameter or a closing quote.';
  return params.length ? `cannot take "${params}".` : 'lacks a parameter.';
}
