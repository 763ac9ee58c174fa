import type { Field } from '../engine/field.js';
import { isBareDay, toLocalText } from '../rules/dates.js';
import { tagOf } from '../rules/messages.js';
import { decimalMark } from '../rules/numbers.js';
import { isEmpty } from '../data/values.js';
import { isBuiltIn, isNumeric, isRichText, type Control } from './control.js';

function dateToText(date: Date, type: string | undefined): string {
  if (Number.isNaN(+date)) return '';
  if (!type || !/date|time|month/.test(type)) return date.toISOString();
  // By the local clock, a bare day would be the day before in the Americas.
  const local = isBareDay(date) && !type.includes('time') ? date.toISOString() : toLocalText(date)!;
  return local.slice(type === 'time' ? 11 : 0, type === 'month' ? 7 : 16);
}

/** A value as the text that a control of that type, and the field's rules, read as that value. */
export function toText(field: Field, value: unknown, type?: string): string {
  // The `date` rule reads a day, and no timestamp.
  if (
    value instanceof Date &&
    !/date|time|month/.test(type ?? '') &&
    field.checks.some(({ rule }) => rule === 'date')
  )
    type = 'date';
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
    !type?.startsWith('select') &&
    type !== 'radio' &&
    type !== 'checkbox' &&
    field.checks.some(({ rule, params }) => rule === 'number' && !params.length);
  return isLocalNumber ? text.replace('.', decimalMark(tagOf(field.engine.locale))) : text;
}

/** One value as the kind that a control gives. */
export function coerceOne(field: Field, control: Control, value: unknown): unknown {
  const { type } = control;
  if (type === 'text' && typeof value === 'string') return value;
  if (isNumeric(control))
    return isEmpty(value) || !Number.isFinite(Number(value)) ? null : Number(value);
  if (type === 'file') return value instanceof File ? value : null;
  const takesAnything = !isBuiltIn(control) && !isRichText(control);
  return takesAnything ? (value ?? '') : toText(field, value, type);
}
