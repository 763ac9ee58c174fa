/** Values by key. */
export type Bag = Record<string, unknown>;

/** Whether a value is a plain object, as opposed to a list, a date, a file or another instance. */
export function isBag(value: unknown): value is Bag {
  if (typeof value !== 'object' || !value) return false;
  return [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

/** An object's or a list's own value for a key. */
export const valueIn = (holder: unknown, key: string): unknown =>
  (isBag(holder) || Array.isArray(holder)) && Object.hasOwn(holder, key)
    ? (holder as Bag)[key]
    : undefined;

/** Whether a key numbers a row. */
export const isRow = (key: string): boolean => /^\d+$/.test(key);

/** A name with `*` for each row, which stays the same as rows move: `rows.*.qty`. */
export const columnOf = (name: string): string => name.replace(/(?<=\.)\d+(?=\.|$)/g, '*');

/** The column of the values under a key of those in another. */
export const columnBelow = (column: string, key: string): string => column + columnOf(`.${key}`);

/** The names of the fields that hold a field, outermost first. */
export const namesAbove = (name: string): string[] =>
  [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));

/** The outermost field that holds a field, or else that field. */
export const topOf = (name: string): string => name.split('.', 1)[0];

/** Each value within a value that holds no others, by name. */
export function leavesOf(name: string, value: unknown): [name: string, value: unknown][] {
  const entries = isBag(value) || Array.isArray(value) ? Object.entries(value) : [];
  return entries.length
    ? entries.flatMap(([key, inner]) => leavesOf(`${name}.${key}`, inner))
    : [[name, value]];
}
