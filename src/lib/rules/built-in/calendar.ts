import { isBareDay, isDateLike, readDate, readMoment, toLocalText, type Moment } from '../dates.js';
import { textOf } from '../../data/text.js';
import { isEmpty } from '../../data/values.js';
import { bare, ifFilled, ONE, taking, type BuiltIn, type BuiltIns } from './rule.js';

function momentOf(value: unknown, locale: string | undefined): Moment {
  if (!(value instanceof Date)) return readMoment(textOf(value) ?? '', locale);
  return readMoment((isBareDay(value) ? value.toJSON().slice(0, 10) : toLocalText(value)) ?? '');
}

/** Below, at or above zero, by the parts that both moments have. `NaN` if they share none. */
function compare(a: Moment, b: Moment): number {
  const byTime = a.time! - b.time!;
  return a.day && b.day ? Date.parse(a.day) - Date.parse(b.day) || byTime || 0 : byTime;
}

const isRead = ({ day, time }: Moment): boolean => (day ?? time) !== undefined;

const orderRule = (passes: (order: number) => boolean): BuiltIn =>
  taking(ONE, ([param]) => {
    const fixed = isDateLike(param) && readMoment(param);
    if (fixed && !isRead(fixed)) return false;
    return ifFilled((value, scope) => {
      const moment = momentOf(value, scope.locale);
      const bound =
        fixed ||
        momentOf(
          param === 'today' ? toLocalText(new Date())!.slice(0, 10) : scope.get(param),
          scope.locale
        );
      // The other field's own rules say whether it may be empty or unreadable.
      if (!isRead(bound)) return true;
      return (
        passes(compare(moment, bound)) || { variant: bound.day && !moment.day ? 'date' : undefined }
      );
    });
  });

/** The rule that turns text into `YYYY-MM-DD`. */
export const date: BuiltIn = bare((value, { locale }) => {
  if (isEmpty(value)) return typeof value !== 'string' || { value: '' };
  const day =
    value instanceof Date ? momentOf(value, locale).day : readDate(textOf(value) ?? '', locale);
  return !!day && { value: day };
});

/** The rules that compare dates and times. */
export const dateLimits: BuiltIns = {
  after: orderRule((order) => order > 0),
  before: orderRule((order) => order < 0),
  'min-date': orderRule((order) => order >= 0),
  'max-date': orderRule((order) => order <= 0)
};
