import { dependenciesIn } from './node.js';
import type { Outline } from './outline.js';

const hasDependents = ({ parts }: Outline, key: string): boolean =>
  parts.some((part) => dependenciesIn(part).some(([trigger]) => trigger === key));

const isTested = (object: Outline, key: string): boolean =>
  object.parts.some((part) => part.if && object.of([part.if]).possible.keys.has(key));

/**
 * What an object holds for an optional checkbox that is not ticked. A browser posts nothing for one,
 * so `given` is `undefined` unless the input said `false` outright.
 */
export function untickedValue(
  object: Outline,
  key: string,
  given: false | undefined
): false | undefined {
  const box = object.property(key);
  // Left out, it would mean the opposite.
  if (box.get('default') === true) return false;
  // `false` would be invalid here, or bring the fields that are meant for a tick.
  if (box.choices?.every(({ value }) => value) || hasDependents(object, key)) return undefined;
  // An `if` holds for a property that is absent.
  return box.get('default') === false || isTested(object, key) ? false : given;
}
