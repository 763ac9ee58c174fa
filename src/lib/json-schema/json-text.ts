import { isContainer } from '../data/values.js';
import type { Outline } from './outline.js';

const MAX_DEPTH = 64;
/** As many as a post may have fields, by default. */
const MAX_VALUES = 20_000;

/** Reads the JSON texts of one form, which share a limit on their size. */
export class JsonReader {
  #left = MAX_VALUES;

  /** What text means. Plain words are a string. Broken or oversized JSON gives `undefined`. */
  read(text: string): unknown {
    try {
      const value: unknown = JSON.parse(text);
      return this.#fits(value, 0) ? value : undefined;
    } catch {
      return /^\s*[{["]/.test(text) ? undefined : text;
    }
  }

  #fits(value: unknown, depth: number): boolean {
    if (--this.#left < 0 || depth > MAX_DEPTH) return false;
    if (!isContainer(value)) return typeof value !== 'number' || Number.isFinite(value);
    return Object.values(value).every((inner) => this.#fits(inner, depth + 1));
  }
}

/** A value as the text that `JsonReader` reads as it. A string has quotes only if it needs them. */
export function toJsonText(value: unknown): string {
  const isPlain = typeof value === 'string' && /^\S(.*\S)?$/.test(value);
  if (isPlain && new JsonReader().read(value) === value) return value;
  return JSON.stringify(value, null, 2) ?? '';
}

/** Whether a schema has choices that plain text could not spell, or could not tell apart. */
export function hasJsonChoices({ choices = [] }: Outline): boolean {
  const values = choices.map(({ value }) => value).filter((one) => one !== null && one !== '');
  return (
    values.some((value) => isContainer(value) || /^\s+$|[\r\n]/.test(`${value}`)) ||
    new Set(values.map(String)).size < new Set(values).size
  );
}
