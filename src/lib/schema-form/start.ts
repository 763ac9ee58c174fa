import { equal, isContainer, type Values } from '../data/values.js';
import type { Form } from '../index.js';
import { isGroup } from '../json-schema/chosen.js';
import { toJsonValue } from '../json-schema/convert-data.js';
import { isMark } from '../json-schema/marks.js';
import { isObject } from '../json-schema/node.js';
import type { Outline } from '../json-schema/outline.js';
import { startOf } from './defaults.js';
import { Origin } from './origin.svelte.js';
import type { Overrides } from './overrides.js';
import { join, ROOT } from './place.js';
import { ValueWriter } from './to-values.js';

/** What a form starts from. */
export interface Start {
  /** Its fields' initial values. */
  values: Values;
  origin: Origin;
  /** Tells of the controls that the data, and not the schema alone, has brought. Blank if there are none. */
  shape: string;
}

/** The marks among a form's values, each by its name and with what it holds. */
export function marksIn(values: unknown, name = ''): string[] {
  return Object.entries(isContainer(values) ? values : {}).flatMap(([key, value]) =>
    isMark(key) ? `${join(name, key)}=${value}` : marksIn(value, join(name, key))
  );
}

/** Whether the root's own properties are the form's fields. Any other root is one field. */
export const isDrawnAsGroup = (outline: Outline, hasLayout: boolean): boolean =>
  isGroup(outline) || (hasLayout && outline.types.includes('object'));

const rootDefault = (outline: Outline): object =>
  isObject(outline.get('default')) ? outline.get('default') : {};

/** The start of a form with this data, which the schema's defaults complete. */
export function startFrom(
  outline: Outline,
  given: unknown,
  overrides: Overrides,
  asGroup: boolean
): Start {
  const origin = new Origin();
  const isValid = given !== undefined && outline.accepts(toJsonValue(given));
  const writer = new ValueWriter(overrides, isValid);
  const data = asGroup ? { ...(isObject(given) ? given : rootDefault(outline)) } : given;
  const item = { outline, place: ROOT, origin, given, value: startOf(outline, data, true) };
  const values = asGroup ? writer.group(item) : (writer.keyless(item, true) as Values);
  return { values, origin, shape: `${[...marksIn(values), ...writer.unusual].sort()}` };
}

/** A `%was` mark for a value that its field still has. */
export function noteOf(form: Form, origin: Origin): string | undefined {
  const { name, isUnbound, shown } = origin;
  if (name === undefined) return;
  const { value } = origin.was!;
  if (value === undefined) return JSON.stringify([name]);
  const held = form.field(name).value;
  if (isUnbound ? equal(held, shown) : held !== undefined) return JSON.stringify([name, value]);
}

/** The `%was` marks of a value and of those within it. */
export const notesWithin = (form: Form, origin: Origin | undefined): string[] =>
  origin?.noted.flatMap((inner) => noteOf(form, inner) ?? []) ?? [];

/** Whether a value or any within it is under a name that must stay off the page. */
export function holdsSecret(form: Form, name: string, value: unknown): boolean {
  if (!isContainer(value)) return !!value && form.field(name).secret;
  return Object.keys(value).some((key) => holdsSecret(form, join(name, key), value[key]));
}
