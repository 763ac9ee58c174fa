import { memoize } from '../data/memoize.js';
import { toAscii } from '../data/text.js';

/** A day as `YYYY-MM-DD`, a time of day in seconds, or both. */
export interface Moment {
  day?: string;
  time?: number;
}

const DAY = /^(\d{1,4})(\. |[-./ ])(\d\d?)\2(\d{1,4})(\.| ?г\.)?$/;
const TIME = /(?:^|[T ])([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/;

const formatIn = /* @__PURE__ */ memoize(
  (locale: string) =>
    new Intl.DateTimeFormat([locale, 'en-CA'], { calendar: 'gregory', timeZone: 'UTC' })
);

const firstPartIn = /* @__PURE__ */ memoize(
  (locale: string) =>
    formatIn(locale)
      .formatToParts(0)
      .find(({ type }) => /day|month|year/.test(type))!.type
);

/** The day that text names, as `YYYY-MM-DD`: year first, or in the order of a given locale. */
export function readDate(text: string, locale: string | undefined): string | undefined {
  const match = DAY.exec(
    toAscii(text)
      .replace(/[年月]/g, '-')
      .replace(/日$/, '')
  );
  if (!match) return;
  const [first, second, third] = [1, 3, 4].map((group) => match[group].padStart(2, '0'));
  const order = first.length < 4 && locale && firstPartIn(locale);
  const day = (
    order === 'day'
      ? [third, second, first]
      : order === 'month'
        ? [third, first, second]
        : [first, second, third]
  ).join('-');
  // A day that does not exist is refused by `Date`, or rolls over into the next month.
  return new Date(day).toJSON()?.slice(0, 10) === day ? day : undefined;
}

/** The date, the time or both that text names. Text that names neither gives an empty object. */
export function readMoment(text: string, locale?: string): Moment {
  const typed = toAscii(text);
  const clock = TIME.exec(typed);
  const day = readDate(typed.slice(0, clock?.index), locale);
  if (!clock || (clock.index && !day)) return { day };
  return { day, time: +clock[1] * 3600 + +clock[2] * 60 + +(clock[3] ?? 0) };
}

const DAY_MS = 86_400_000;

/** Whether a date is midnight in UTC, as `new Date('2026-05-01')` and `valueAsDate` give for a day. */
export const isBareDay = (date: Date): boolean => +date % DAY_MS === 0;

/** What the local calendar and clock show at a date, as `YYYY-MM-DDTHH:MM:SS`. */
export const toLocalText = (date: Date): string | undefined =>
  new Date(+date - date.getTimezoneOffset() * 60_000).toJSON()?.slice(0, 19);

/** Whether a rule's parameter is meant as a date or a time, and not as a field's name. */
export const isDateLike = (param: string): boolean => /^\d+([-./:][\dW]|$)/.test(param);

/** A date or a local date and time, written the locale's way. Times, months and weeks stay. */
export function writeDate(text: string, locale: string | undefined): string {
  const [date, ...time] = text.split('T');
  const day = readDate(date, undefined);
  const written = day && locale && formatIn(locale).format(new Date(day));
  // A person may type what a message shows, so it must read back as the same day.
  return [written && readDate(written, locale) === day ? written : date, ...time].join(' ');
}
