import { BROWSER } from 'esm-env';
import { withOffset } from './moments.js';
import type { Outline } from './outline.js';
import { readValue } from './read-value.js';

/** A filled-in value as its schema's type. A time gets the offset that JSON Schema demands. */
export function convertLeaf(outline: Outline, value: unknown, locale: string | undefined): unknown {
  const read = readValue(outline, value, locale);
  const format = outline.get('format');
  // Only the person's own machine knows which offset their clock has.
  const isClock = BROWSER && (format === 'time' || format === 'date-time');
  return (isClock && typeof read === 'string' && withOffset(read, format, locale)) || read;
}
