import { memoize } from '../data/memoize.js';
import { toAscii } from '../data/text.js';

/** A day as `YYYY-MM-DD`, a time of day in seconds, or both. */
export interface Moment {
  day?: string;
  time?: number;
}

/** A moment that may also be a week or a month, or have a time zone. */
export interface Period extends Moment {
  /** No day of a week or a month sorts after this one. */
  lastDay?: string;
  /** How many seconds the zone is ahead of UTC. */
  offset?: number;
}

const DAY = /^(\d{1,4})(\. |[-./ ])(\d\d?)\2(\d{1,4})(\.| ?г\.)?$/;
const MONTH = /^(\d{1,4})[-./ 年] ?(\d{1,4})[.月]?$/;
const TIME = /^(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d)(?:\.0+)?)?)?(?: ?([ap])\.? ?m\.?)?$/i;
/** The end of a timestamp: the clock, a fraction of a second, AM or PM, the zone and its name. */
const TIME_OF_DAY =
  /(?:^|T|,? )(\d\d?:\d\d(?::\d\d)?)(\.\d{1,9})?( ?[ap]m)?( ?(?:Z|UTC|([+-])(\d\d):?(\d\d)?)(?:\[[\w/+-]+\])?)?$/i;
const DAY_MS = 86_400_000;

const dayAt = (ms: number): string => new Date(ms).toJSON()?.slice(0, 10);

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
  return dayAt(Date.parse(day)) === day ? day : undefined;
}

/** The month that text names, as `YYYY-MM`. The year has four digits, so it may come first or last. */
export function readMonth(text: string): string | undefined {
  const [, first, second] = MONTH.exec(toAscii(text)) ?? [];
  const day = first?.length > 2 ? `${first}-${second}-1` : `${second}-${first}-1`;
  return readDate(day, undefined)?.slice(0, 7);
}

/** The time of day that text names, as `HH:MM`, or as `HH:MM:SS` if it has seconds. */
export function readTime(text: string): string | undefined {
  const [, hour, minutes, seconds, half] = TIME.exec(toAscii(text)) ?? [];
  const isHour = half ? +hour >= 1 && +hour <= 12 : minutes && +hour < 24;
  if (!isHour || +minutes > 59 || +seconds > 59) return;
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return `${hours}:${minutes ?? '00'}`.padStart(5, '0') + (seconds ? `:${seconds}` : '');
}

/** The days of a week or a month, as the native inputs post them. */
function readWeekOrMonth(text: string): Period {
  const [, year, week] = /^(\d{4})-W([0-5]\d)$/.exec(text) ?? [];
  if (!year) {
    const month = readMonth(text);
    return month ? { day: `${month}-01`, lastDay: `${month}-31` } : {};
  }
  // Week 1 is the one that has 4 January.
  const fourth = new Date(`${year}-01-04`);
  const sunday = +fourth + (+week * 7 - (fourth.getUTCDay() || 7)) * DAY_MS;
  return { day: dayAt(sunday - 6 * DAY_MS), lastDay: dayAt(sunday) };
}

/** The date, time, timestamp, week or month that text names. Other text gives an empty object. */
export function readPeriod(text: string, locale?: string): Period {
  const typed = toAscii(text);
  const end = TIME_OF_DAY.exec(typed);
  const day = readDate(typed.slice(0, end?.index), locale);
  if (!end) return day ? { day } : readWeekOrMonth(typed);
  const [, clock, fraction = 0, half = '', zone, sign = '', hours = 0, minutes = 0] = end;
  const time = Date.parse(`1970-01-01T${readTime(clock + half)}Z`) / 1000 + +fraction;
  if (isNaN(time) || (end.index && !day)) return {};
  return { day, time, offset: zone ? +`${sign}60` * (+hours * 60 + +minutes) : undefined };
}

/** Milliseconds since 1970, or `NaN` unless it has a day, a time and a zone. */
export const instantOf = ({ day, time, offset }: Period): number =>
  Date.parse(day!) + Math.round((time! - offset!) * 1000);

/** The date, the time or both that text names, with no zone. Other text gives an empty object. */
export function readMoment(text: string, locale?: string): Moment {
  const { day, time, lastDay, offset } = readPeriod(text, locale);
  return lastDay || offset !== undefined ? {} : { day, time };
}

/** Whether a date is midnight in UTC, as `new Date('2026-05-01')` and `valueAsDate` give for a day. */
export const isBareDay = (date: Date): boolean => +date % DAY_MS === 0;

/** What the local calendar and clock show at a date, as `YYYY-MM-DDTHH:MM:SS`. */
export const toLocalText = (date: Date): string | undefined =>
  new Date(+date - date.getTimezoneOffset() * 60_000).toJSON()?.slice(0, 19);

/** A date as text: its day if it is a bare one, or else its local day and time. */
export const dateAsText = (date: Date): string =>
  isBareDay(date) ? dayAt(+date) : (toLocalText(date) ?? '');

/** Whether a rule's parameter is meant as a date or a time, and not as a field's name. */
export const isDateLike = (param: string): boolean =>
  /^(\d+([-./:][\dW]|$)|today($| ?[+-] ?\d))/.test(param);

/** The day that a parameter such as `today` or `today-18y` stands for. Any other stays as it is. */
export function resolveToday(param: string): string {
  const [isToday, count = 0, unit = ''] = /^today(?:([+-]\d{1,5})([dwmy]))?$/.exec(param) ?? [];
  if (!isToday) return param;
  const now = new Date();
  const month = now.getMonth() + +count * ({ m: 1, y: 12 }[unit] ?? 0);
  const days = +count * ({ d: 1, w: 7 }[unit] ?? 0);
  const year = now.getFullYear();
  // A month that is too short gives its last day, so 29 February becomes the 28th.
  const landed = Math.min(Date.UTC(year, month, now.getDate()), Date.UTC(year, month + 1, 0));
  return dayAt(landed + days * DAY_MS);
}

/** A date or a local date and time, written the locale's way. Times, months and weeks stay. */
export function writeDate(text: string, locale: string | undefined): string {
  const [date, ...time] = text.split('T');
  const day = readDate(date, undefined);
  const written = day && locale && formatIn(locale).format(new Date(day));
  // A person may type what a message shows, so it must read back as the same day.
  return [written && readDate(written, locale) === day ? written : date, ...time].join(' ');
}
