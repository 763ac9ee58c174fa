import { clone, isContainer, own } from '../data/values.js';
import type { Description } from '../json-schema/description.js';
import { caseFor, casesOf } from './cases.js';
import { convertInput, hasDefault } from './convert.js';

/**
 * A value with its schema's defaults in its gaps. An absent object gets them only if it must be there
 * and has one shape: in any other they would count as input, and demand the rest of it.
 */
export function withDefaults(
  field: Description,
  given: unknown,
  required = true,
  unfolding: Description[] = []
): unknown {
  // A JSON Schema spells a date or a bigint as text.
  if (given === undefined && hasDefault(field))
    given = convertInput(field, clone(field.get('default')), { source: 'json' });
  if (Array.isArray(given)) {
    const list = caseFor(field, 'array', given);
    return given.map((row, index) => withDefaults(list.item(index), row, true, unfolding));
  }
  const isCertain = required && field.is('object') && !field.nullable && !casesOf(field)[1];
  if (unfolding.includes(field) || (given === undefined ? !isCertain : !isContainer(given)))
    return given;

  const object = caseFor(field, 'object', given);
  const value: Record<string, unknown> = { ...(given as object) };
  for (const key of new Set([...Object.keys(value), ...object.keys])) {
    const inner = own(value, key);
    const trail = inner === undefined ? [...unfolding, field] : unfolding;
    const filled = withDefaults(object.property(key), inner, object.required.has(key), trail);
    if (filled !== undefined && key !== '__proto__') value[key] = filled;
  }
  return Object.keys(value).length ? value : given;
}
