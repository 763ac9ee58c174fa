import { BROWSER } from 'esm-env';
import { isTicked } from '../rules/built-in/conversions.js';
import { readDate } from '../rules/dates.js';
import { readNumber } from '../rules/numbers.js';
import { withOffset } from './moments.js';
import type { Outline } from './outline.js';

/** Formats in which space around the text means nothing, and is easily pasted in. */
const TRIMMED =
  /^((idn-)?(email|hostname)|(uri|iri)(-reference)?|url|ipv[46]|uuid|date|time|date-time|duration)$/;

function convertText(outline: Outline, text: string, locale: string | undefined): string {
  const format = outline.get('format');
  if (!format || !TRIMMED.test(format)) return text;
  const trimmed = text.trim();
  if (format === 'date') return readDate(trimmed, locale) ?? trimmed;
  // Only the person's own machine knows which offset their clock has.
  const isClock = BROWSER && format.endsWith('time');
  return (isClock && withOffset(trimmed, format, locale)) || trimmed;
}

function fromText(outline: Outline, text: string, locale: string | undefined): unknown {
  const { types, choices } = outline;
  if (choices) {
    const choice =
      choices.find(({ value }) => value === text) ??
      choices.find(({ value }) => typeof value !== 'object' && `${value}` === text);
    if (choice) return choice.value;
  }
  if (types.includes('integer') || types.includes('number')) {
    const number = readNumber(text, locale, { integer: !types.includes('number') });
    // Where text is allowed too, `007` is text, and so is a number that the schema refuses.
    const isMeant = (): boolean =>
      `${number}` === text &&
      outline.sources.every((node) => outline.document.accepts(node, number));
    if (number !== undefined && (!types.includes('string') || isMeant())) return number;
  }
  if (types.includes('boolean')) {
    const words = outline.is('boolean') ? /^(true|on|yes|1|false|off|no|0)$/i : /^(true|false)$/;
    if (words.test(text.trim())) return isTicked(text);
  }
  return convertText(outline, text, locale);
}

/** A filled-in value as its schema's type. What cannot be read stays as it is, and so fails. */
export function convertLeaf(outline: Outline, value: unknown, locale: string | undefined): unknown {
  if (typeof value === 'string') return fromText(outline, value, locale);
  if (!outline.is('string')) return value;
  if (typeof value === 'number') return `${value}`;
  if (!(value instanceof Date) || Number.isNaN(+value)) return value;
  return value.toISOString().slice(0, outline.get('format') === 'date' ? 10 : undefined);
}
