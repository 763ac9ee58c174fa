import type { Spec } from './spec.js';

/**
 * The rule of a number's field, by which the form writes it in the locale's way. Data that the rule
 * would refuse, such as `1e21` for a whole number, leaves the reading to the schema.
 */
export function numberRules({ outline, origin }: Spec): string[] {
  const { types } = outline;
  const isNumeric = types.length && types.every((type) => type === 'number' || type === 'integer');
  if (!isNumeric || typeof origin?.was?.value === 'number') return [];
  return [outline.is('integer') ? 'integer' : 'number'];
}
