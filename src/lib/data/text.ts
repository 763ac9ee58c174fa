import { memoize } from './memoize.js';
import { isContainer, isEmpty } from './values.js';

/** A value as the text that a form would post, if it is text or a number. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || Number.isFinite(value) ? `${value}` : undefined;

/** The ISO text of a date or a time from Temporal or a date picker's library, less its zone's name. */
export const isoOf = (value: unknown): string | undefined =>
  typeof value === 'object' && !isContainer(value)
    ? /^\d+[-:]\d[^[]*/.exec(`${value}`)?.[0]
    : undefined;

/** The length of text in code points. A line break is one, though forms post it as two. */
export function lengthOf(text: string): number {
  let length = 0;
  let previous: string | undefined;
  for (const character of text) {
    if (character !== '\n' || previous !== '\r') length++;
    previous = character;
  }
  return length;
}

// Unicode keeps each script's digits in a run from 0 to 9, and some runs follow one another.
const digitValue: (digit: string) => number = /* @__PURE__ */ memoize((digit) => {
  const previous = String.fromCodePoint(digit.codePointAt(0)! - 1);
  return /\p{Nd}/u.test(previous) ? (digitValue(previous) + 1) % 10 : 0;
});

/** Text with ASCII for its full-width forms. Normalizing everything would turn 10² into 102. */
export const narrow = (text: string): string =>
  text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));

/** Text in which `é` has one spelling. Sorting a run of marks is quadratic, and no word has 31. */
export const canonical = (text: string): string =>
  /\p{M}{31}/u.test(text) ? text : text.normalize();

/** A typed number or date with ASCII digits, dashes and spaces, and without direction marks. */
export function toAscii(text: string): string {
  // No number or date is this long, and replacing takes memory for each match.
  if (text.length > 999 || !/[^ -~]/.test(text)) return text.trim();
  return narrow(text)
    .replace(/(?!\d)\p{Nd}/gu, (digit) => `${digitValue(digit)}`)
    .replace(/[‐-–−]/g, '-')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .trim();
}

/** The answer that text such as `yes`, `0` or `False` gives to a question, if it gives one. */
export function readYesNo(text: string): boolean | undefined {
  const typed = toAscii(text);
  return /^(f(alse)?|0(\.0+)?|off|no?)$/i.test(typed)
    ? false
    : /^(t(rue)?|1(\.0+)?|on|y(es)?)$/i.test(typed) || undefined;
}

/** Whether a checkbox with this `value` is a switch, rather than one choice of a list. */
export const isSwitchValue = (value = ''): boolean => /^(on|true|)$/.test(value);

/** Whether a value is a ticked checkbox's: any word but those for no, or for no value. */
export const isTicked = (value: unknown): boolean =>
  !isEmpty(value) &&
  (typeof value === 'object' ||
    (readYesNo(String(value)) ?? !/^(null|nil|none|nan|undefined)$/i.test(String(value).trim())));
