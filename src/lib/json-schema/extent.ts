import type { Outline } from './outline.js';

const MAX_FIELDS = 1000;
const MAX_DEPTH = 12;

const known = new WeakMap<Outline, boolean>();

/** What is drawn within a value before it has any: its properties, places or first alternative. */
function within(outline: Outline): Outline[] {
  if (outline.is('object')) {
    const { possible } = outline;
    return [...possible.keys].map((key) => possible.property(key));
  }
  if (!outline.is('array')) return outline.alternatives.slice(0, 1);
  return Array.from({ length: outline.tupleLength }, (_, index) => outline.item(index));
}

function measure(top: Outline): boolean {
  let fields = 0;
  function fits(outline: Outline, trail: Outline[]): boolean {
    if (outline === top && trail.length) return false;
    // An inner object that holds itself will stay folded, and so counts as one field.
    if (trail.includes(outline)) return true;
    if (++fields > MAX_FIELDS || trail.length > MAX_DEPTH) return false;
    return within(outline).every((inner) => fits(inner, [...trail, outline]));
  }
  return fits(top, []);
}

/**
 * Whether an object can be spelled out in full before it has a value. One that holds itself cannot,
 * nor can one whose references multiply into more fields than a page can take.
 */
export function unfolds(outline: Outline): boolean {
  if (!known.has(outline)) known.set(outline, measure(outline));
  return known.get(outline)!;
}
