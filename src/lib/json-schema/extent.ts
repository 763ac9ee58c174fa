import type { Outline } from './outline.js';

const MAX_FIELDS = 1000;
const MAX_DEPTH = 12;

const known = new WeakMap<Outline, boolean>();

function measure(top: Outline): boolean {
  let fields = 0;
  function fits(outline: Outline, trail: Outline[]): boolean {
    if (outline === top && trail.length) return false;
    // An inner object that holds itself will stay folded, and so counts as one field.
    if (trail.includes(outline)) return true;
    if (++fields > MAX_FIELDS || trail.length > MAX_DEPTH) return false;
    if (!outline.is('object')) return true;
    const { possible } = outline;
    return [...possible.keys].every((key) => fits(possible.property(key), [...trail, outline]));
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
