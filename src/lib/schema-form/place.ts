import { isRowKey } from '../data/names.js';
import { own } from '../data/values.js';
import { keysOfName, toFieldKey } from '../json-schema/marks.js';
import type { FieldOverride, Overrides } from './overrides.js';

/** Where a value is in the form. */
export interface Place {
  /** Its field's name. */
  name: string;
  /** Its name in `fields`, with `*` for each row and entry. */
  pattern: string;
}

/** The place of the whole form. */
export const ROOT: Place = { name: '', pattern: '' };

const NONE: FieldOverride = {};

/** A name within another. The root's is blank. */
export const join = (name: string, key: string): string => (name ? `${name}.${key}` : key);

/** The place of a property. */
export const ofProperty = ({ name, pattern }: Place, key: string): Place => ({
  name: join(name, toFieldKey(key)),
  pattern: join(pattern, isRowKey(key) ? '*' : key)
});

/** The place of a row or an entry, by the key in its field's name. */
export const ofMember = ({ name, pattern }: Place, fieldKey: string | number): Place => ({
  name: join(name, `${fieldKey}`),
  pattern: join(pattern, '*')
});

/** A field's override: by its own name, with `*` for its rows, or for its rows and entries. */
export function overrideAt(overrides: Overrides, { name, pattern }: Place): FieldOverride {
  const plain = name.includes('%') ? keysOfName(name).join('.') : name;
  const found =
    own(overrides, plain) ??
    own(overrides, plain.replace(/(?<![^.])\d+(?![^.])/g, '*')) ??
    own(overrides, pattern);
  return (found as FieldOverride | undefined) ?? NONE;
}
