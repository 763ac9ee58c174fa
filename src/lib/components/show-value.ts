import type { Form } from '../index.js';

/** The same for every secret, so that it does not tell the length either. */
const MASK = '••••••';
const MOST_CHARACTERS = 200;
const MOST_ITEMS = 20;

/** A field's value as one short line, with every secret in it masked. */
export function showValue(form: Form, name: string, value: unknown): string {
  if (value !== '' && value != null && form.field(name).secret) return MASK;
  if (typeof value === 'string')
    return JSON.stringify(value.slice(0, MOST_CHARACTERS)) + (value[MOST_CHARACTERS] ? '…' : '');
  if (typeof value !== 'object' || !value) return String(value);
  if (value instanceof File) return `${value.name} (${value.size} bytes)`;
  if (value instanceof Date) return value.toJSON() ?? String(value);

  const isList = Array.isArray(value);
  // The form keeps an instance of a class as it is, so it may refer to itself.
  if (!isList && ![Object.prototype, null].includes(Object.getPrototypeOf(value)))
    return value.constructor?.name ?? 'Object';
  const entries = Object.entries(value);
  const items = entries
    .slice(0, MOST_ITEMS)
    .map(([key, item]) => (isList ? '' : `${key}: `) + showValue(form, `${name}.${key}`, item));
  if (entries.length > MOST_ITEMS) items.push('…');
  return isList ? `[${items.join(', ')}]` : `{${items.join(', ')}}`;
}
