import { isoOf, isTicked } from '../data/text.js';
import { isEmpty } from '../data/values.js';
import type { Failure } from '../rules/check.js';
import { readDate } from '../rules/dates.js';
import { readNumber } from '../rules/numbers.js';
import type { Description } from './description.js';

/** A description that may be able to validate, and else takes any value of its types. */
type Reader = Description & { accepts?(value: unknown): boolean };

/** Formats in which space around the text means nothing, and is easily pasted in. */
const TRIMMED =
  /^((idn-)?(email|hostname)|(uri|iri)(-reference)?|url|ipv[46]|uuid|date|time|date-time|duration)$/;

/** Whether nothing was typed. Unlike an empty value, `false` and `[]` are not blank. */
export const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === 'string' && isEmpty(value));

function readText(field: Reader, text: string, locale: string | undefined): unknown {
  const { types, choices } = field;
  const choice =
    choices?.find(({ value }) => value === text) ??
    choices?.find(({ value }) => typeof value !== 'object' && `${value}` === text);
  if (choice) return choice.value;
  if (types.includes('integer') || types.includes('number')) {
    const number = readNumber(text, locale, { integer: !types.includes('number') });
    // Where text is allowed too, `007` is text, and so is a number that the schema refuses.
    const isMeant =
      !types.includes('string') || (`${number}` === text && field.accepts?.(number) !== false);
    if (number !== undefined && isMeant) return number;
  }
  if (types.includes('boolean')) {
    const words = field.is('boolean') ? /^(true|on|yes|1|false|off|no|0)$/i : /^(true|false)$/;
    if (words.test(text.trim())) return isTicked(text);
  }
  const format = field.get('format');
  if (!format || !TRIMMED.test(format)) return text;
  return (format === 'date' && readDate(text, locale)) || text.trim();
}

/** A filled-in value as its schema's type. What cannot be read stays as it is, and so fails. */
export function readValue(field: Reader, value: unknown, locale: string | undefined): unknown {
  if (typeof value === 'string') return readText(field, value, locale);
  if (field.is('string') || field.is('date')) value = isoOf(value) ?? value;
  if (!field.is('string')) return value;
  if (typeof value === 'number') return `${value}`;
  if (!(value instanceof Date) || Number.isNaN(+value)) return value;
  return value.toISOString().slice(0, field.get('format') === 'date' ? 10 : undefined);
}

/** The failure of text that could not be read as a number of these types. */
export function unreadNumber(types: string[], text: string, locale: string | undefined): Failure {
  if (!types.includes('number')) return { rule: 'integer', params: [] };
  const hasTwoReadings = readNumber(text, locale, { plain: true }) !== undefined;
  return { rule: 'number', params: [], variant: hasTwoReadings ? 'number-ambiguous' : 'number' };
}
