import type { Check } from './check.js';

/** What a schema says of one field. */
export interface SchemaField {
  /** The rules that describe it, such as `list` or `min:1`. They always pass: the schema judges. */
  checks: readonly Check[];
  /** The schema's title for it. */
  label: string | undefined;
  /** The type of input that can hold this value of it and post it back, if that is not text. */
  inputType(value: unknown, locale: string | undefined): string | undefined;
  /** What to post in place of a control's text that lacks a moment's seconds or its time zone. */
  exactMoment(shown: unknown, given?: { date: unknown; text: unknown }): string | undefined;
}

/** What `fromSchema` tells a form about its fields. A definition has it under `~fields`. */
export interface SchemaFields {
  /** The field of a dotted name, unless the schema has none. */
  at(name: string): SchemaField | undefined;
  /** A value with the schema's defaults in its gaps. Without a name, it is the whole form's. */
  withDefaults(value: unknown, name?: string): unknown;
}

/** What a form gives a schema as `libraryOptions`. */
export interface SchemaCall {
  /** The BCP 47 tag. */
  locale?: string;
  /** A JSON body, or a plain object that code gave. Absent for a page's values and for a post. */
  source?: 'json' | 'object';
}

/** What a check of the whole form adds to a Standard Schema, if it knows the data's own shape. */
export interface ReadsJson {
  '~json': {
    /** Whether a key of a JSON body is a property's name, and not a dotted path. */
    isKey(key: string): boolean;
    /** The types that it takes at a path, if it says. */
    typesAt(path: string[]): string[] | undefined;
    /** Whether a field's value must stay out of replies. */
    isSecret(name: string): boolean;
  };
}

/** What a check has if it makes its own input, in place of the copy that a form would give it. */
export interface Converts {
  '~convert'?(values: unknown, call: SchemaCall): unknown;
}
