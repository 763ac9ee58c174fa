import { memoize } from '../data/memoize.js';
import { toAscii } from '../data/text.js';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** How a locale writes 1234567.5, in ASCII. A tag that the platform lacks counts as English. */
function sampleIn(locale: string | undefined, numberingSystem?: string): string {
  if (!locale) return '1,234,567.5';
  const sample = toAscii((1234567.5).toLocaleString([locale, 'en'], { numberingSystem }));
  // Arabic marks have one meaning everywhere, so only a locale's points and commas need learning.
  return numberingSystem || /[.,].$/.test(sample) ? sample : sampleIn(locale, 'latn');
}

const spellingIn = /* @__PURE__ */ memoize((locale: string | undefined) => {
  const sample = sampleIn(locale);
  const decimal = sample.at(-2)!;
  const other = decimal === '.' ? ',' : '.';
  // Austria groups with spaces, but people there also write 1.000, as in the rest of their language.
  const isGroupMark = (sample + sampleIn(locale?.split('-')[0])).includes(`4${other}567`);
  const group = `[ '’٬${isGroupMark ? other : ''}]`;
  const groupSize = sample.startsWith('12') ? '2,3' : '3';
  const grouped = `[1-9]\\d{0,2}(${group})(\\d{${groupSize}}\\2){0,99}\\d{3}`;
  const fraction = `[٫${decimal}]\\d*`;
  return {
    decimal,
    groups: new RegExp(group, 'g'),
    pattern: new RegExp(`^[+-]?(?:(\\d*|${grouped})(${fraction})?|\\d${fraction}e[+-]?\\d+)$`, 'i')
  };
});

/** The mark that a locale puts before a fraction. */
export const decimalMark = (locale: string | undefined): string => spellingIn(locale).decimal;

/** The finite number that text spells plainly, as `-1234.5` or `1e3` do. */
export const readPlain = (text: string): number | undefined =>
  PLAIN.test(text) && isFinite(+text) ? +text : undefined;

/**
 * The number that text spells, plainly or the locale's way. Text with no reading, or with two,
 * gives `undefined`. `integer` asks for a safe integer, and `plain` for the plain spelling alone.
 */
export function readNumber(
  text: string,
  locale: string | undefined,
  { integer, plain }: { integer?: boolean; plain?: boolean } = {}
): number | undefined {
  // Most numbers are a few digits, which every locale reads alike.
  if (/^\d{1,15}$/.test(text)) return +text;
  const typed = readPlain(text) === undefined ? toAscii(text) : text;
  let spelled = typed;
  if (!plain) {
    const { pattern, groups } = spellingIn(locale);
    if (pattern.test(typed)) spelled = typed.replace(groups, '').replace(/[,٫]/, '.');
    // Whoever types 1.000 for a whole number may mean a thousand, and a tiny fraction rounds away.
    if (integer && /\.(000$|0*[1-9])/.test(spelled)) return;
  }
  const number = readPlain(spelled);
  const isSure = integer ? Number.isSafeInteger(number) : number === (readPlain(typed) ?? number);
  return isSure ? number : undefined;
}

/** A number's decimal digits as a whole number, scaled so that no finite number has a fraction. */
function toExact(number: number): bigint {
  const [mantissa, exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return BigInt(whole + fraction.padEnd(324 + +exponent, '0'));
}

/** Whether a number is a whole count of steps from `base`, free of binary rounding. */
export const isOnStep = (number: number, step: number, base: number = 0): boolean =>
  !((toExact(number) - toExact(base)) % toExact(step));

const formatIn = /* @__PURE__ */ memoize(
  (locale: string) => new Intl.NumberFormat([locale, 'en'], { maximumFractionDigits: 20 })
);

/** A plainly spelled number, written the locale's way. Four digits may be a year, and stay whole. */
export const writeNumber = (text: string, locale: string | undefined): string =>
  locale && PLAIN.test(text) && !/^\d{4}$/.test(text) ? formatIn(locale).format(+text) : text;

/** Whether a bound is meant as a number, or is what code makes of a missing one, and is no field. */
export const isNumberLike = (param: string): boolean =>
  /^([\d+.-]|(Infinity|NaN|null|undefined)$)/.test(param);
