import { isoOf, textOf } from '../../data/text.js';
import { readOther } from '../conditions.js';
import {
  dateAsText,
  instantOf,
  isBareDay,
  isDateLike,
  readPeriod,
  resolveToday,
  toLocalText,
  type Period
} from '../dates.js';
import { ifFilled, ONE, taking, type BuiltIn, type BuiltIns } from './rule.js';

function periodOf(value: unknown, locale: string | undefined): Period {
  if (!(value instanceof Date)) return readPeriod(textOf(value) ?? isoOf(value) ?? '', locale);
  const offset = isBareDay(value) ? undefined : value.getTimezoneOffset() * -60;
  return { ...readPeriod(dateAsText(value)), offset };
}

/** Below, at or above zero, by the parts that both have. `NaN` if they share none. */
function compare(a: Period, b: Period): number {
  const byInstant = instantOf(a) - instantOf(b);
  if (!isNaN(byInstant)) return byInstant;
  const byTime = a.time! - b.time! - (a.offset! - b.offset! || 0);
  if (!a.day || !b.day) return byTime;
  return a.day > (b.lastDay ?? b.day) ? 1 : b.day > (a.lastDay ?? a.day) ? -1 : byTime || 0;
}

const isRead = ({ day, time }: Period): boolean => (day ?? time) !== undefined;

const orderRule = (passes: (order: number) => boolean): BuiltIn =>
  taking(ONE, ([param]) => {
    const isFixed = isDateLike(param);
    if (isFixed && !isRead(readPeriod(resolveToday(param)))) return false;
    return ifFilled((value, scope) => {
      const other = isFixed ? resolveToday(param) : readOther(param, scope);
      // A date input takes years of six digits, and a slip there must not switch the rule off.
      const bound = periodOf(textOf(other)?.replace(/^\d{5,6}-/, '9999-') ?? other, scope.locale);
      // The other field's own rules say whether it may be empty or unreadable.
      if (!isRead(bound)) return true;
      let period = periodOf(value, scope.locale);
      // Today is this machine's, so a timestamp must be read on this machine's calendar too.
      if (isFixed && other !== param && instantOf(period))
        period = readPeriod(toLocalText(new Date(instantOf(period)))!);
      return (
        passes(compare(period, bound)) || { variant: bound.day && !period.day ? 'date' : undefined }
      );
    });
  });

/** The rules that compare dates and times. */
export const dateLimits: BuiltIns = {
  after: orderRule((order) => order > 0),
  before: orderRule((order) => order < 0),
  'min-date': orderRule((order) => order >= 0),
  'max-date': orderRule((order) => order <= 0)
};
