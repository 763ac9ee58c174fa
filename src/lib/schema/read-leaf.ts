import { toAscii } from '../data/text.js';
import type { Description } from '../json-schema/description.js';
import { readValue } from '../json-schema/read-value.js';
import { readMoment } from '../rules/dates.js';
import { readNumber } from '../rules/numbers.js';

/** The moment that text names. A day is midnight in UTC, and a time with no offset is local. */
function readInstant(text: string, locale: string | undefined): Date | undefined {
  const zoned = /^(.{10}T\d\d:\d\d)(:[0-5]\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)(?=$|\[.+\]$)/.exec(text);
  const { day, time } = readMoment(zoned?.[1] ?? text, locale);
  if (!day) return;
  if (zoned) return new Date(zoned[0]);
  const clock = time === undefined ? '' : new Date(Math.round(time * 1000)).toJSON().slice(10, -1);
  return new Date(day + clock);
}

/** A filled-in value as the type that its schema takes. What cannot be read stays as it is. */
export function readLeaf(field: Description, input: unknown, locale: string | undefined): unknown {
  const value = readValue(field, input, locale);
  const { types } = field;
  if (typeof value !== 'string' && !(typeof value === 'number' && field.is('bigint'))) return value;
  if (types.includes('string')) {
    // A `datetime-local` input gives no offset.
    const isLocal = field.get('format') === 'date-time' && /T[\d:.]{5,12}$/.test(`${value}`);
    return (isLocal && readInstant(`${value}`, locale)?.toJSON()) || value;
  }
  const text = toAscii(`${value}`);
  if (field.is('bigint')) {
    // A number beyond the safe ones has lost digits, which text has not.
    const isExact = typeof value === 'string' && /^[+-]?\d{1,999}$/.test(text);
    const whole = isExact ? text : readNumber(text, locale, { integer: true });
    return whole === undefined ? value : BigInt(whole);
  }
  if (types.includes('date')) return readInstant(text, locale) ?? value;
  // The schema has its own words for a fraction where a whole number belongs.
  const fraction = field.is('integer') && readNumber(text, locale);
  return fraction && fraction % 1 ? fraction : value;
}
