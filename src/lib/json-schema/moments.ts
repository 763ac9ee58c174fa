import { readMoment, toLocalText } from '../rules/dates.js';

const twoDigits = (number: number): string => `${Math.floor(number)}`.padStart(2, '0');

/**
 * What the local clock shows, as RFC 3339 text with this machine's offset. A `time` takes today's
 * offset. Text that names no such moment, or an hour that the clocks skip, gives `undefined`.
 */
export function withOffset(text: string, format: string, locale?: string): string | undefined {
  const { day, time } = readMoment(text, locale);
  if (time === undefined || !day !== (format === 'time')) return;
  const clock = new Date(time * 1000).toJSON().slice(11, time % 1 ? 23 : 19);
  const date = day ? new Date(`${day}T${clock}`) : new Date();
  if (day && !toLocalText(date)?.startsWith(`${day}T${clock.slice(0, 5)}`)) return;
  const east = -date.getTimezoneOffset();
  const offset = `${twoDigits(Math.abs(east) / 60)}:${twoDigits(Math.abs(east) % 60)}`;
  return `${day ? `${day}T` : ''}${clock}${east < 0 ? '-' : '+'}${offset}`;
}

/** An RFC 3339 moment as the local clock shows it, for a `datetime-local` or `time` input. */
export function withoutOffset(text: string, format: string): string {
  if (!/(z|[+-]\d\d:\d\d)$/i.test(text)) return '';
  const today = new Date();
  const date = new Date(format === 'time' ? `2000-01-02T${text}` : text);
  const local =
    format === 'time'
      ? new Date(+date - today.getTimezoneOffset() * 60_000).toJSON()?.slice(11, 19)
      : toLocalText(date);
  return local?.replace(/:00$/, '') ?? '';
}
