import { isObject } from '../json-schema/node.js';
import type { Outline } from '../json-schema/outline.js';

/** Keywords by which a property that the schema does not name can be at fault. */
const LIMITS = ['additionalProperties', 'unevaluatedProperties', 'propertyNames', 'maxProperties'];

const isOpen = (rest: unknown): boolean => rest === true || isObject(rest);

/** Whether a schema asks for properties that it does not name. */
export function takesEntries(outline: Outline): boolean {
  const rests = outline.parts.flatMap((part) => [
    part.additionalProperties,
    part.unevaluatedProperties
  ]);
  if (outline.parts.some((part) => Object.values(part.patternProperties ?? {}).some(Boolean)))
    return true;
  if (rests.includes(false)) return false;
  const isBare = !outline.get('properties') && !outline.possible.keys.size;
  return isBare || rests.some(isOpen) || (outline.get('minProperties') ?? 0) > outline.keys.size;
}

/** Whether properties that a schema does not name get an editor. Else they are only shown. */
export const editsEntries = (outline: Outline): boolean =>
  takesEntries(outline) || LIMITS.some((keyword) => outline.get(keyword) !== undefined);

/** The outline of an entry's value. While its key fits no pattern, the first pattern's stands in. */
export function outlineOfEntry(outline: Outline, key: string): Outline {
  const inner = outline.property(key);
  if (inner.sources.length) return inner;
  const rest = outline.get('unevaluatedProperties');
  if (isObject(rest)) return outline.of([rest]);
  const [first] = Object.values(outline.get('patternProperties') ?? {});
  return first && outline.get('additionalProperties') === false ? outline.of([first]) : inner;
}
