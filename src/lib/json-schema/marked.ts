import { clone, equal, isContainer, own } from '../data/values.js';
import type { Outline } from './outline.js';

/** A form's value, with what its marks say of it. */
export class Marked {
  /** What its controls hold. */
  readonly input: unknown;
  /** The alternatives that are chosen for it, outermost first. */
  picks: number[] = [];
  /** The data that its controls were given, if they still show that. */
  was?: { value: unknown };
  /** What its text means as JSON. */
  json?: { value: unknown };
  /** Whether a person gave it a key, so that it is wanted even if it is blank. */
  isEntry = false;
  /** Its outline with the chosen alternatives. Conversion sets it. */
  chosen?: Outline;

  constructor(input: unknown) {
    this.input = input;
  }
}

/** A copy of a value that no schema describes, with its marks taken at their word. */
export function toPlain(value: unknown): unknown {
  if (value instanceof Marked)
    return toPlain((value.was ?? value.json ?? { value: value.input }).value);
  if (!isContainer(value)) return clone(value);
  if (Array.isArray(value)) return Array.from(value, (item) => toPlain(item) ?? null);
  const entries = Object.entries(value).map(([key, inner]) => [key, toPlain(inner)] as const);
  return Object.fromEntries(
    entries.filter(([key, inner]) => key !== '__proto__' && inner !== undefined)
  );
}

/** Whether nothing is entered in a value, at any depth. */
export function holdsNothing(value: unknown): boolean {
  if (value instanceof Marked) return !value.was && !value.isEntry && holdsNothing(value.input);
  if (isContainer(value)) return Object.values(value).every(holdsNothing);
  return value == null || value === '';
}

const textOf = (value: unknown): string => `${value ?? ''}`.replace(/\r\n?/g, '\n');

const sortedTexts = (items: unknown[]): string[] =>
  items
    .map((item) => (isContainer(item) ? JSON.stringify(item) : textOf(item)))
    .filter(Boolean)
    .sort();

/** Whether controls that were given `data` would hold or post `held`, so that nothing was edited. */
export function showsAs(held: unknown, data: unknown): boolean {
  if (held instanceof Marked) {
    if (held.isEntry) return false;
    if (!held.json || !Array.isArray(data)) return showsAs(held.input, data);
    return equal(sortedTexts([held.json.value].flat()), sortedTexts(data));
  }
  if (Array.isArray(data)) {
    if (Array.isArray(held) && !data.length) return !held.length;
    // Ticks come in the order of the page.
    if (!data.some(isContainer)) return equal(sortedTexts([held].flat()), sortedTexts(data));
  }
  if (!isContainer(held) && !isContainer(data)) return textOf(held) === textOf(data);
  if (!isContainer(held) && textOf(held)) return false;
  if (!isContainer(data) && data != null) return showsAs(held, [data]);
  const keys = new Set([...Object.keys(held || {}), ...Object.keys(data ?? {})]);
  return [...keys].every((key) => showsAs(own(held, key), own(data, key)));
}
