import type { Outline } from './outline.js';

/** An outline with as many of these alternatives chosen as it has, and the picks that are left. */
export function choose(outline: Outline, picks: number[]): [chosen: Outline, rest: number[]] {
  const alternative = picks.length ? outline.alternatives[picks[0]] : undefined;
  return alternative ? choose(alternative, picks.slice(1)) : [outline, picks];
}

/** Whether an outline allows one value alone. */
export const isFixed = ({ choices }: Outline): boolean => choices?.length === 1;

/** Whether a value is an object made of fields, whichever alternative is chosen. */
export const isGroup = (outline: Outline): boolean =>
  outline.is('object') && !outline.choices && outline.alternatives.every(isGroup);
