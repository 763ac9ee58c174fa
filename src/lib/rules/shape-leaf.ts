import { isTicked } from './built-in/conversions.js';
import { isFile } from './built-in/files.js';
import type { Check } from './check.js';
import { misfit, type PostedFailure } from './misfits.js';
import { hasRule } from './run.js';
import { isEmpty } from './values.js';

interface Shaped {
  value: unknown;
  misfit?: PostedFailure;
}

const FILE_RULES = ['file', 'file-size-mb', 'accept'];
const NUMBER_RULES = ['number', 'integer'];

const hasAny = (checks: readonly Check[], rules: string[]): boolean =>
  checks.some(({ rule }) => rules.includes(rule));

/** Whether a field takes uploads. */
export const takesFiles = (checks: readonly Check[]): boolean => hasAny(checks, FILE_RULES);

/** Whether a field has a schema of its own, which knows best what shape it takes. */
export const hasSchema = (checks: readonly Check[]): boolean =>
  checks.some(({ custom }) => custom && '~standard' in custom);

function toFile(input: unknown): Shaped {
  if (isFile(input)) return { value: input };
  if (isEmpty(input)) return { value: null };
  // A form that is not multipart posts the file's name in its place.
  return { value: null, misfit: misfit(Array.isArray(input) ? 'shape-single' : 'shape-file') };
}

function toText(input: unknown, checks: readonly Check[]): Shaped {
  const isNumeric = hasAny(checks, NUMBER_RULES);
  const empty = isNumeric ? null : '';
  if (input == null || input === false) return { value: empty };
  if (typeof input === 'string' || (isNumeric && typeof input === 'number'))
    return { value: input };
  // JSON and code may give what a form would have posted as text.
  if (/number|bigint|boolean/.test(typeof input)) return { value: String(input) };
  if (input instanceof Date && hasRule(checks, 'date')) return { value: input };
  return { value: empty, misfit: misfit(Array.isArray(input) ? 'shape-single' : 'shape-text') };
}

function toBoolean(input: unknown): Shaped {
  // A hidden input before a checkbox of the same name posts the value for "not ticked".
  const last: unknown = Array.isArray(input) ? input.at(-1) : input;
  if (last && typeof last === 'object') return { value: false, misfit: misfit('shape-text') };
  return { value: isTicked(last) };
}

function toList(input: unknown, toItem: (item: unknown) => Shaped): Shaped {
  const items = Array.isArray(input) || !isEmpty(input) ? [input].flat() : [];
  const shaped = items.filter((item) => item != null).map(toItem);
  const wrong = shaped.find((item) => item.misfit);
  if (wrong) return { ...wrong, value: [] };
  return { value: shaped.map(({ value }) => value).filter((value) => value !== null) };
}

/** What a browser would hold for a field with no inner fields, or why the input cannot be that. */
export function shapeLeaf(input: unknown, checks: readonly Check[]): Shaped {
  function toItem(item: unknown): Shaped {
    if (takesFiles(checks)) return toFile(item);
    return hasSchema(checks) && item !== undefined ? { value: item } : toText(item, checks);
  }
  if (hasRule(checks, 'list')) return toList(input, toItem);
  return hasRule(checks, 'boolean') ? toBoolean(input) : toItem(input);
}
