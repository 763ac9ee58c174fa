import { isTicked } from './built-in/conversions.js';
import { isFile } from './built-in/files.js';
import type { Check, Failure } from './check.js';
import { misfit } from './misfits.js';
import { hasRule } from './run.js';
import { isEmpty } from '../data/values.js';

interface Shaped {
  value: unknown;
  misfit?: Failure;
}

/** Gives what a browser would hold for some input, or says why the input cannot be that. */
export type Shaper = (input: unknown) => Shaped;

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
  if (typeof input === 'string') return { value: input };
  if (input == null || input === false) return { value: '' };
  if (typeof input === 'number' && hasAny(checks, NUMBER_RULES)) return { value: input };
  // JSON has rounded away the last digits of such an id or account number.
  if (typeof input === 'number' && Math.abs(input) > Number.MAX_SAFE_INTEGER)
    return { value: '', misfit: misfit('shape-digits') };
  // JSON and code may give what a form would have posted as text.
  if (/number|bigint|boolean/.test(typeof input)) return { value: String(input) };
  if (input instanceof Date && hasRule(checks, 'date')) return { value: input };
  return { value: '', misfit: misfit(Array.isArray(input) ? 'shape-single' : 'shape-text') };
}

function toBoolean(input: unknown): Shaped {
  // A hidden input before a checkbox of the same name posts the value for "not ticked".
  const last: unknown = Array.isArray(input) ? input.at(-1) : input;
  if (last && typeof last === 'object') return { value: false, misfit: misfit('shape-text') };
  return { value: isTicked(last) };
}

function toList(input: unknown, toItem: Shaper): Shaped {
  const items = Array.isArray(input) || !isEmpty(input) ? [input].flat() : [];
  const shaped = items.filter((item) => item != null).map(toItem);
  const wrong = shaped.find((item) => item.misfit);
  if (wrong) return { ...wrong, value: [] };
  return { value: shaped.map(({ value }) => value).filter((value) => value !== null) };
}

function itemShaper(checks: readonly Check[]): Shaper {
  if (takesFiles(checks)) return toFile;
  if (!hasSchema(checks)) return (item) => toText(item, checks);
  return (item) => ({ value: item === undefined ? '' : item });
}

/** The shaper of a field with no inner fields. */
export function leafShaper(checks: readonly Check[]): Shaper {
  const toItem = itemShaper(checks);
  if (hasRule(checks, 'list')) return (input) => toList(input, toItem);
  return hasRule(checks, 'boolean') ? toBoolean : toItem;
}
