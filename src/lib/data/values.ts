import { isIndex, isRowKey, toPath } from './names.js';

/** Values by name, nested. */
export type Values = Record<string, unknown>;

/** Whether a value holds other values: an array or a plain object. A date or a file does not. */
export function isContainer(value: unknown): value is Values {
  if (typeof value !== 'object' || !value) return false;
  if (Array.isArray(value)) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether a value is an upload. Each realm has its own class, and SvelteKit's lazy files another. */
export const isFile = (value: unknown): value is File =>
  typeof (value as File | undefined)?.size === 'number' &&
  typeof ((value as File).arrayBuffer ?? (value as File).slice) === 'function';

/** Any character but spaces, controls, the marks that have no glyph, and Braille's blank. */
const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

/** Whether nothing was entered: `null`, `undefined`, `false`, `[]` or blank text. `0` is a value. */
export function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return !VISIBLE.test(value);
  return Array.isArray(value) ? !value.length : value == null || value === false;
}

/** A container's own value for a key, never its prototype's. */
export const own = (container: unknown, key: string): unknown =>
  isContainer(container) && Object.hasOwn(container, key) ? container[key] : undefined;

/** The value at a path, or `undefined`. */
export const getAt = (values: unknown, path: string[]): unknown => path.reduce(own, values);

/** The values of a column such as `rows.*.x`, by row. */
export function columnIn(values: unknown, name: string): unknown[] {
  const path = name.split('.');
  const star = path.lastIndexOf('*');
  const rows = star < 0 ? undefined : getAt(values, path.slice(0, star));
  const column: unknown[] = [];
  for (const key of isContainer(rows) ? Object.keys(rows) : []) {
    if (isRowKey(key)) column[+key] = getAt(own(rows, key), path.slice(star + 1));
  }
  return column;
}

/** A container that can hold `key`: the given one if it can, else a new one with the same content. */
export function containerFor(container: unknown, key: string): Values {
  if (!isContainer(container)) return (isIndex(key) ? [] : {}) as Values;
  return Array.isArray(container) && !isIndex(key) ? { ...container } : container;
}

/** Puts a value at a path, making the containers on the way, and returns the outermost. */
export function setAt(values: unknown, path: string[], value: unknown): unknown {
  if (!path.length) return value;
  const key = path[0];
  const container = containerFor(values, key);
  container[key] = path.length > 1 ? setAt(own(container, key), path.slice(1), value) : value;
  return container;
}

const MOST_DEPTH = 500;

/** Throws for a value that holds itself. It goes by depth, as `$state` makes a new proxy on each round. */
export function refuseEndless(value: unknown, name = '', depth = 0): void {
  if (!isContainer(value)) return;
  if (depth > MOST_DEPTH)
    throw new RangeError(`Formwell: "${name}" holds itself, or is nested over ${MOST_DEPTH} deep.`);
  for (const key of Object.keys(value)) refuseEndless(value[key], name || key, depth + 1);
}

/** A deep copy of containers and dates. Unlike `structuredClone`, it takes proxies and keeps files. */
export function clone<T>(value: T): T {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(clone) as T;
  if (!isContainer(value)) return value instanceof Date ? (new Date(value) as T) : value;
  const copy: Values = {};
  for (const key of Object.keys(value)) if (key !== '__proto__') copy[key] = clone(value[key]);
  return copy as T;
}

/** Whether two values are the same, comparing containers and dates by content. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], own(b, key)));
}

/** Whether a value is a plain object: a container that is no list. */
export const isRecord = (value: unknown): value is Values =>
  isContainer(value) && !Array.isArray(value);

/** `base` with a copy of `some` laid over it. Objects merge, and a list replaces a list. */
export function merge(base: unknown, some: unknown): unknown {
  if (!isRecord(base) || !isRecord(some)) return clone(some);
  for (const key of Object.keys(some)) {
    if (key !== '__proto__') base[key] = merge(own(base, key), some[key]);
  }
  return base;
}

/** `base` with `some` merged in, whose keys may be field names such as `rows.0.qty`. */
export function mergeNamed(base: Values, some: object | null | undefined): Values {
  for (const name of Object.keys(some ?? {})) {
    const path = toPath(name);
    const value = (some as Values)[name];
    if (path?.length)
      setAt(base, path, isRecord(value) ? merge(getAt(base, path), value) : clone(value));
  }
  return base;
}
