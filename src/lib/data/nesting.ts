import { isContainer } from './values.js';

/** A name with `*` for every row, which stays the same as rows move: `rows.*.parts.*.qty`. */
export const patternOf = (name: string): string => name.replace(/(?<=\.)\d+(?=\.|$)/g, '*');

/** The names of the fields that hold a field, outermost first. */
export const namesAbove = (name: string): string[] =>
  [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));

/** The outermost field that holds a field, or else that field. */
export const topOf = (name: string): string => name.split('.', 1)[0];

/** Each value within a value that holds no others, by name. */
export function leavesOf(name: string, value: unknown): [name: string, value: unknown][] {
  const entries = isContainer(value) ? Object.entries(value) : [];
  return entries.length
    ? entries.flatMap(([key, inner]) => leavesOf(`${name}.${key}`, inner))
    : [[name, value]];
}
