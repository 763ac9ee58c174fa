import { isContainer, isEmpty, isRecord } from '../../data/values.js';
import type { FieldView } from '../../engine/index.js';
import { hasRule } from '../../rules/check.js';
import { instantOf, isBareDay, readDate, readPeriod, toLocalText } from '../../rules/dates.js';
import { tagOf } from '../../rules/messages.js';
import { decimalMark } from '../../rules/numbers.js';
import { isCustom, isNumeric, isTemporal, type Control } from './control.js';

function dateToText(date: Date, type = ''): string {
  if (Number.isNaN(+date)) return '';
  if (!/date|time|month/.test(type)) return date.toISOString();
  // By the local clock, a bare day would be the day before in the Americas.
  const local = isBareDay(date) && !type.includes('time') ? date.toISOString() : toLocalText(date)!;
  return local.slice(type === 'time' ? 11 : 0, type === 'month' ? 7 : 16);
}

/** A date or a time as its input spells it. A browser blanks the spellings of databases and JSON. */
function respell(text: string, type: string): string {
  const day = text.replace(/[T ].*/, '');
  if (type === 'date') return readDate(day, undefined) ?? day;
  if (type === 'month') return (readDate(day, undefined) ?? day).replace(/(?<=-\d\d)-.*/, '');
  const instant = instantOf(readPeriod(text));
  if (!isNaN(instant)) return dateToText(new Date(instant), type);
  // `Date` knows more spellings, but which ones varies by browser.
  const needsDate = /\d[T ]\d/.test(text) && (type === 'time' || /(Z|[+-]\d\d:?\d\d)$/.test(text));
  if (needsDate) return dateToText(new Date(text), type);
  const exact = text.replace(/(?<=\.\d{3})\d+/, '');
  return type === 'time' ? exact.replace(/^\d:/, '0$&') : exact.replace(/^[\d-]{10}$/, '$&T00:00');
}

/** A value as JSON, which has no big integers. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? `${item}` : item));

/** A value as the text that a control of that type, and the field's rules, read as that value. */
export function toText(field: FieldView, value: unknown, type?: string): string {
  if (isRecord(value) || (Array.isArray(value) && value.some(isContainer))) return toJson(value);
  // The `date` rule reads a day, and no timestamp.
  if (value instanceof Date && !isTemporal(type) && hasRule(field.checks, 'date')) type = 'date';
  const text = value instanceof Date ? dateToText(value, type) : `${value ?? ''}`;
  if (isTemporal(type)) return respell(text, type!);
  // In German, `1.234` would have two readings.
  const isLocalNumber =
    typeof value === 'number' &&
    !/^(select|radio|checkbox)/.test(type!) &&
    field.checks.some(({ rule, params }) => rule === 'number' && !params.length);
  return isLocalNumber ? text.replace('.', decimalMark(tagOf(field.engine.locale))) : text;
}

/** A value as a list. A `FileList` or a `Set` is one already. */
export const toList = (value: unknown): unknown[] =>
  Array.isArray(value)
    ? value
    : value instanceof Object && Symbol.iterator in value
      ? [...(value as Iterable<unknown>)]
      : isEmpty(value)
        ? []
        : [value];

/** One value as the kind that a control gives. */
export function coerceOne(field: FieldView, control: Control, value: unknown): unknown {
  const { type } = control;
  if (type === 'text' && typeof value === 'string') return value;
  if (isNumeric(control))
    return isEmpty(value) || !Number.isFinite(Number(value)) ? null : Number(value);
  if (type === 'file') return toList(value).find((file) => file instanceof File) ?? null;
  return isCustom(control) ? (value ?? '') : toText(field, value, type);
}
