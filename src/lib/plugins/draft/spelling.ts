/** Text such as `1,234` or `3/4/2030`, which another locale would accept as another number or day. */
const TWO_READINGS = [
  /^[+-]?\d{1,3}[.,]\d{3}$/,
  /^(0?\d|1[0-2])[-./ ]+(0?\d|1[0-2])[-./ ]+\d{4}\b/
];

/** Whether what a value means may depend on the locale in which it was typed. */
export function dependsOnLocale(value: unknown): boolean {
  if (typeof value === 'object' && value) return Object.values(value).some(dependsOnLocale);
  if (typeof value !== 'string' || value.length > 99) return false;
  const text = value.normalize('NFKC').trim();
  return TWO_READINGS.some((pattern) => pattern.test(text));
}

/** A locale's decimal mark, and the part with which it begins a date. */
function habitsOf(tag: string): string {
  const locales = [tag, 'en'];
  const parts = new Intl.DateTimeFormat(locales, { calendar: 'gregory' }).formatToParts(0);
  const first = parts.find(({ type }) => /day|month|year/.test(type))?.type;
  return `${(1.5).toLocaleString(locales, { numberingSystem: 'latn' })} ${first}`;
}

/** Whether two locales read numbers and dates alike. A tag that storage has garbled is like none. */
export function readAlike(a: string, b: string): boolean {
  try {
    return a === b || habitsOf(a) === habitsOf(b);
  } catch {
    return false;
  }
}
