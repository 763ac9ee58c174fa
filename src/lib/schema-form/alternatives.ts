import { isContainer, own } from '../data/values.js';
import { typeOf } from '../json-schema/allowed.js';
import { isFixed } from '../json-schema/chosen.js';
import { convertData, toJsonValue } from '../json-schema/convert-data.js';
import type { Outline } from '../json-schema/outline.js';

/** The keywords by which alternatives of one type come to be drawn differently. */
const DRAWN = [
  'title',
  'enum',
  'const',
  'properties',
  'patternProperties',
  'additionalProperties',
  'items',
  'prefixItems',
  'contentEncoding',
  'anyOf',
  'oneOf'
];

const offered = new WeakMap<Outline, Outline[]>();

/** What an alternative says by itself, without the schema around it. */
export const ownPart = (alternative: Outline): Outline =>
  alternative.of(alternative.sources.slice(-1));

/** The alternatives for a chooser. Those that only check the same fields otherwise need none. */
export function alternativesOf(outline: Outline): Outline[] {
  if (!offered.has(outline)) {
    const { alternatives } = outline;
    const differs = (one: Outline): boolean =>
      `${one.types}` !== `${alternatives[0].types}` ||
      DRAWN.some((keyword) => ownPart(one).get(keyword) !== undefined);
    offered.set(outline, alternatives.some(differs) ? alternatives : []);
  }
  return offered.get(outline)!;
}

/** A value as the data that the schema would be asked about. */
export const asData = (outline: Outline, value: unknown): unknown =>
  convertData(outline, toJsonValue(value), undefined);

/** The index of the alternative that a value fits best. Of equals, it is the first. */
export function bestFit(alternatives: Outline[], value: unknown): number {
  if (value == null) return 0;
  const data = toJsonValue(value);
  const keys = isContainer(data) && !Array.isArray(data) ? Object.keys(data) : [];
  const scores = alternatives.map((one) => {
    const { possible, types } = one;
    const described = keys.filter((key) => possible.keys.has(key) && own(data, key) !== '');
    const isAccepted = ownPart(one).accepts(data);
    return [
      +isAccepted,
      +(!types.length || types.includes(typeOf(data))),
      // A constant says more than free text does, but only if the value is that constant.
      one.choices ? (isAccepted ? 1 : -1) : 0,
      described.length,
      +!!types.length
    ];
  });
  const compare = (a: number[], b: number[]): number =>
    b.map((score, index) => score - a[index]).find(Boolean) ?? 0;
  return scores.indexOf(scores.toSorted(compare)[0]);
}

/** The alternative that a chooser starts on. None is chosen if that would enter a value unasked. */
export function firstPick(alternatives: Outline[], value: unknown): number | undefined {
  const pick = bestFit(alternatives, value);
  return (value == null || value === '') &&
    isFixed(alternatives[pick]) &&
    !alternatives[pick].accepts(value ?? null)
    ? undefined
    : pick;
}

/** One chooser of an object. */
export interface Step {
  /** How many choices lead up to it. */
  depth: number;
  alternatives: Outline[];
  pick: number;
}

/** An object's outline with an alternative chosen for each of its choosers, which join `steps`. */
export function chooseAll(
  outline: Outline,
  steps: Step[],
  depth: number,
  pickAt: (alternatives: Outline[], depth: number) => number
): Outline {
  const alternatives = alternativesOf(outline);
  if (!alternatives.length) return outline;
  const step = { depth: depth + steps.length, alternatives, pick: 0 };
  step.pick = pickAt(alternatives, step.depth);
  steps.push(step);
  return chooseAll(alternatives[step.pick], steps, depth, pickAt);
}

/** The outline that an object of data is drawn by: with the alternatives and branches that it fits. */
export function fitted(base: Outline, value: object, steps: Step[] = [], depth = 0): Outline {
  const pickAt = (alternatives: Outline[]): number => bestFit(alternatives, value);
  const chosen = chooseAll(base, steps, depth, pickAt);
  if (chosen.possible === chosen) return chosen;
  return chooseAll(chosen.given(asData(chosen, value) as object), steps, depth, pickAt);
}
