import { isContainer, isEmpty, isRecord } from '../../data/values.js';
import type { FieldView } from '../../engine/index.js';
import { hasRule } from '../../rules/check.js';
import { isBareDay, toLocalText } from '../../rules/dates.js';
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

/** A value as JSON, which has no big integers. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? `${item}` : item));

/** A value as the text that a control of that type, and the field's rules, read as that value. */
export function toText(field: FieldView, value: unknown, type?: string): string {
  if (isRecord(value) || (Array.isArray(value) && value.some(isContainer))) return toJson(value);
  // The `date` rule reads a day, and no timestamp.
  if (value instanceof Date && !isTemporal(type) && hasRule(field.checks, 'date')) type = 'date';
  const text = value instanceof Date ? dateToText(value, type) : `${value ?? ''}`;
  // A browser blanks the spellings that databases and JSON have for dates.
  if (type === 'date' || type === 'month')
    return text.replace(type === 'date' ? /[T ].*/ : /(?<=-\d\d)-.*/, '');
  if ((type === 'datetime-local' || type === 'time') && /\d[T ]\d/.test(text))
    return /(Z|[+-]\d\d:?\d\d)$/.test(text) || type === 'time'
      ? dateToText(new Date(text), type)
      : text.replace(/(?<=\.\d{3})\d+/, '');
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
