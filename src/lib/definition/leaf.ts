import { isoOf, isTicked } from '../data/text.js';
import { isEmpty, isFile } from '../data/values.js';
import { hasRule, hasSchema, takesFiles, type Check, type Failure } from '../rules/check.js';
import { misfit } from './misfits.js';

interface Reading {
  value: unknown;
  misfit?: Failure;
}

/** Gives what a browser would hold for some input, or says why the input cannot be that. */
export type LeafReader = (input: unknown) => Reading;

function toFile(input: unknown): Reading {
  if (isFile(input)) return { value: input };
  if (isEmpty(input)) return { value: null };
  // A form that is not multipart posts the file's name in its place.
  return { value: null, misfit: misfit(Array.isArray(input) ? 'shape-single' : 'shape-file') };
}

function toText(input: unknown, checks: readonly Check[]): Reading {
  if (typeof input === 'string') return { value: input };
  if (input == null) return { value: '' };
  // An unticked box with no `boolean` rule arrives as `false`, which must not count as filled in.
  if (input === false && !hasRule(checks, 'yes-no', 'in')) {
    if (hasRule(checks, 'required')) return { value: '' };
    if (hasRule(checks, 'required-if', 'required-unless'))
      return { value: '', misfit: misfit('shape-text') };
  }
  if (typeof input === 'number' && hasRule(checks, 'number', 'integer')) return { value: input };
  // JSON has rounded away the last digits of such an id or account number.
  if (typeof input === 'number' && Math.abs(input) > Number.MAX_SAFE_INTEGER)
    return { value: '', misfit: misfit('shape-digits') };
  // JSON and code may give what a form would have posted as text.
  if (/number|bigint|boolean/.test(typeof input)) return { value: String(input) };
  const iso = isoOf(input);
  if ((iso || input instanceof Date) && hasRule(checks, 'date', 'month', 'time'))
    return { value: input };
  if (iso) return { value: iso };
  return { value: '', misfit: misfit(Array.isArray(input) ? 'shape-single' : 'shape-text') };
}

/** A blank hidden input before radios or a file input makes their name come twice. */
const withoutFiller = (input: unknown): unknown =>
  Array.isArray(input) && input[0] === '' && input.length <= 2 ? (input[1] ?? '') : input;

function toBoolean(input: unknown): Reading {
  // A hidden input before a checkbox of the same name posts the value for "not ticked".
  const last: unknown = Array.isArray(input) ? input.at(-1) : input;
  if (last && typeof last === 'object') return { value: false, misfit: misfit('shape-text') };
  return { value: isTicked(last) };
}

function toList(input: unknown, toItem: LeafReader): Reading {
  const items = isEmpty(input) ? [] : [input].flat();
  const readings = items.filter((item) => item != null).map(toItem);
  const wrong = readings.find((item) => item.misfit);
  if (wrong) return { ...wrong, value: [] };
  return { value: readings.map(({ value }) => value).filter((value) => value !== null) };
}

function itemReader(checks: readonly Check[]): LeafReader {
  if (takesFiles(checks)) return toFile;
  if (!hasSchema(checks)) return (item) => toText(item, checks);
  return (item) => ({ value: item === undefined ? '' : item });
}

/** The reader of a field with no inner fields. */
export function leafReader(checks: readonly Check[]): LeafReader {
  const toItem = itemReader(checks);
  if (hasRule(checks, 'list')) return (input) => toList(input, toItem);
  if (hasRule(checks, 'boolean')) return toBoolean;
  return hasSchema(checks) ? toItem : (input) => toItem(withoutFiller(input));
}
