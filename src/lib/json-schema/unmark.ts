import { isRowKey, toPath } from '../data/names.js';
import { isContainer, own, type Values } from '../data/values.js';
import type { Failure } from '../rules/check.js';
import { JsonReader } from './json-text.js';
import { Marked, showsAs } from './marked.js';
import {
  choiceMark,
  fromFieldKey,
  JSON_TEXT,
  KEY,
  REMOVED,
  VALUE,
  WAS,
  withoutMark
} from './marks.js';

/** Where in the form a value of the data came from. */
export interface Source {
  /** The field that shows its errors. */
  name: string;
  /** The field of its key, if it is an entry. */
  keyName?: string;
  marked?: Marked;
  /** By property or row. */
  inner: Map<string, Source>;
}

/** What `%was` says of a field, and of those within it. */
interface Noted {
  was?: { value: unknown };
  inner: Map<string, Noted>;
}

const MAX_NAME_KEYS = 64;

const NOT_JSON = { rule: 'invalid', variant: 'json', english: '{label} is not valid JSON' };

const join = (name: string, key: string): string => (name ? `${name}.${key}` : key);

/** Whether a form's values have any mark or escaped key. */
export const hasMarks = (values: unknown): boolean =>
  isContainer(values) &&
  Object.keys(values).some((key) => key.includes('%') || hasMarks(values[key]));

/** Whether a row is only its `%value` and that value's marks. */
export function isWrapped(row: unknown): boolean {
  const keys = isContainer(row) ? Object.keys(row) : [];
  return keys.length > 0 && keys.every((key) => key.startsWith(VALUE));
}

/** Turns a form's values and marks into values under their real keys. It needs no schema. */
export class Unmarked {
  /** The values. Each that had marks is `Marked`. */
  readonly input: unknown;
  readonly source: Source = { name: '', inner: new Map() };
  /** What is wrong with keys and JSON texts. */
  readonly failures: (Failure & { name: string })[] = [];
  readonly #json = new JsonReader();

  /** Reads the field of that name, which is a key of `values`, or with `''` all of them. */
  constructor(values: unknown, name: string, notes: unknown = own(values, WAS)) {
    const noted = toPath(name)!.reduce<Noted | undefined>(
      (outer, key) => outer?.inner.get(key),
      this.#readNotes(notes)
    );
    const markOf = (mark: string): unknown => own(values, name + mark);
    this.input = this.#value(name ? own(values, name) : values, markOf, name, noted, this.source);
  }

  #readNotes(notes: unknown): Noted {
    const root: Noted = { inner: new Map() };
    for (const text of [notes].flat()) {
      const note = typeof text === 'string' && this.#json.read(text);
      const path = Array.isArray(note) && typeof note[0] === 'string' && toPath(note[0]);
      if (!path || !path.length || path.length > MAX_NAME_KEYS) continue;
      const enter = ({ inner }: Noted, key: string): Noted =>
        inner.get(key) ?? inner.set(key, { inner: new Map() }).get(key)!;
      path.reduce(enter, root).was = { value: note[1] };
    }
    return root;
  }

  #value(
    held: unknown,
    markOf: (mark: string) => unknown,
    name: string,
    noted: Noted | undefined,
    source: Source
  ): unknown {
    source.name = name;
    const picks: number[] = [];
    for (let pick; name && (pick = markOf(choiceMark(picks.length))) !== undefined;) {
      // With nothing chosen, the chooser is the only control.
      if (pick === '') source.name = name + choiceMark(picks.length);
      picks.push(pick === '' ? NaN : Number(pick));
    }
    for (let pick; (pick = own(held, choiceMark(picks.length))) !== undefined;)
      picks.push(Number(pick));

    const input = source.name === name ? this.#within(held, name, noted, source) : undefined;
    const isJson = !!name && markOf(JSON_TEXT) !== undefined;
    if (!picks.length && !isJson && !noted?.was && !source.keyName) return input;

    const marked = (source.marked = new Marked(input));
    marked.picks = picks;
    if (isJson) marked.json = this.#parse(input, name);
    if (noted?.was && showsAs(marked, noted.was.value)) marked.was = noted.was;
    marked.isEntry = !!source.keyName;
    return marked;
  }

  /** One text, or the texts of a group's ticks. */
  #parse(input: unknown, name: string): Marked['json'] {
    const texts = [input].flat().filter((text) => typeof text === 'string' && text.trim());
    const values = texts.map((text) => this.#json.read(text as string));
    if (values.includes(undefined)) this.failures.push({ ...NOT_JSON, params: [], name });
    else if (values.length) return { value: Array.isArray(input) ? values : values[0] };
  }

  #within(held: unknown, name: string, noted: Noted | undefined, source: Source): unknown {
    // A list or an object that holds only empty ones posts nothing.
    const value = noted?.inner.size ? held || [] : held;
    if (Array.isArray(value) && continuesRows(value, noted))
      return this.#rows(value, name, noted, source);
    return isContainer(value) ? this.#properties(value, name, noted, source) : value;
  }

  #rows(held: unknown[], name: string, noted: Noted | undefined, source: Source): unknown[] {
    const rows: unknown[] = [];
    for (let index = 0; index < held.length || noted?.inner.has(`${index}`); index++) {
      const key = `${index}`;
      const inner: Source = { name: '', inner: new Map() };
      source.inner.set(key, inner);
      rows.push(this.#row(held[index], join(name, key), noted?.inner.get(key), inner));
    }
    // Every place of a tuple is drawn, but only those at its end can be absent.
    const isAbsent = (row: unknown): row is Marked =>
      row instanceof Marked && !!row.was && row.was.value === undefined;
    while (isAbsent(rows.at(-1))) rows.pop();
    for (const row of rows.filter(isAbsent)) row.was = undefined;
    return rows;
  }

  #row(held: unknown, name: string, noted: Noted | undefined, source: Source): unknown {
    if (!isWrapped(held)) return this.#value(held, () => undefined, name, noted, source);
    const markOf = (mark: string): unknown => own(held, VALUE + mark);
    return this.#value(
      own(held, VALUE),
      markOf,
      join(name, VALUE),
      noted?.inner.get(VALUE) ?? noted,
      source
    );
  }

  #properties(held: Values, name: string, noted: Noted | undefined, source: Source): Values {
    const keys = Object.keys(held).map(withoutMark);
    const isEntry = (key: string): boolean => typeof own(held, key + KEY) === 'string';
    const all = [...new Set([...keys, ...(noted?.inner.keys() ?? [])])].filter(
      (key) => key && key !== VALUE && !own(held, key + REMOVED)
    );
    const properties: Values = {};

    // Where two have one key, the one that can be renamed is at fault.
    for (const key of [...all.filter((key) => !isEntry(key)), ...all.filter(isEntry)]) {
      const inner: Source = { name: '', inner: new Map() };
      let property = fromFieldKey(key);
      if (isEntry(key)) {
        inner.keyName = join(name, key + KEY);
        const typed = held[key + KEY] as string;
        // An input drops line breaks.
        const isAsGiven = typed === property.replace(/[\r\n]/g, '');
        if (!isAsGiven) property = typed;
        const failure = failureOfKey(property, isAsGiven, source);
        if (failure) this.failures.push({ ...failure, params: [], name: inner.keyName });
        if (failure) continue;
      }
      if (property === '__proto__') continue;
      source.inner.set(property, inner);
      const markOf = (mark: string): unknown => own(held, key + mark);
      properties[property] = this.#value(
        own(held, key),
        markOf,
        join(name, key),
        noted?.inner.get(key),
        inner
      );
    }
    return properties;
  }
}

/** An object whose keys are numbers is posted as a list would be, but its notes may tell. */
function continuesRows(rows: unknown[], noted: Noted | undefined): boolean {
  let { length } = rows;
  while (noted?.inner.has(`${length}`)) length++;
  return [...(noted?.inner.keys() ?? [])].every((key) => isRowKey(key) && +key < length);
}

function failureOfKey(
  key: string,
  isAsGiven: boolean,
  { inner }: Source
): Omit<Failure, 'params'> | undefined {
  if (!isAsGiven && !key.trim()) return { rule: 'required' };
  if (key === '__proto__') return { rule: 'not-in' };
  if (inner.has(key)) return { rule: 'distinct', variant: 'row' };
}
