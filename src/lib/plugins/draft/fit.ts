import { isBag, valueIn, type Bag } from './paths.js';
import { idOf } from './rows.js';

const kindOf = (value: unknown): string =>
  Array.isArray(value)
    ? 'list'
    : isBag(value)
      ? 'bag'
      : typeof value === 'boolean'
        ? 'flag'
        : 'text';

/** Whether a stored value has the shape that its field has now, as far as that shows. */
export function fits(stored: unknown, current: unknown): boolean {
  if (stored == null || current == null) return true;
  if (kindOf(stored) !== kindOf(current)) return false;
  if (Array.isArray(stored)) {
    const rows = current as unknown[];
    return !rows.length || stored.every((row) => rows.some((sample) => fits(row, sample)));
  }
  return (
    !isBag(stored) || Object.keys(stored).every((key) => fits(stored[key], valueIn(current, key)))
  );
}

function blankLike(sample: unknown): unknown {
  if (Array.isArray(sample)) return [];
  if (isBag(sample))
    return Object.fromEntries(Object.keys(sample).map((key) => [key, blankLike(sample[key])]));
  return typeof sample === 'string' ? '' : typeof sample === 'boolean' ? false : null;
}

/** What `complete` needs to know of a field, by the name that it has before the restore. */
export interface Present {
  /** Whether it, or a field within it, holds something newer than the draft. */
  holdsNewer(name: string): boolean;
  isSecret(name: string): boolean;
}

function completeRows(
  stored: unknown[],
  rows: unknown[],
  name: string,
  present: Present
): unknown[] {
  const positions = new Map(rows.map((row, index) => [idOf(row), index]));
  const hasIds = rows.some((row) => idOf(row) !== null);
  const isNew = (key: string): boolean =>
    key !== 'id' && stored.every((row) => valueIn(row, key) === undefined);
  const newColumns = Object.entries(isBag(rows[0]) ? rows[0] : {}).filter(([key]) => isNew(key));
  const unused = new Set(rows.keys());

  const completed = stored.map((row, index) => {
    const id = idOf(row);
    // With no ids, a position says too little to hand a row another's secrets, but must keep new text.
    const isGuess = !hasIds && present.holdsNewer(`${name}.${index}`);
    const position = id === null ? (isGuess ? index : undefined) : positions.get(id);
    if (position === undefined)
      return isBag(row) ? { ...(blankLike(Object.fromEntries(newColumns)) as Bag), ...row } : row;
    unused.delete(position);
    return complete(row, rows[position], `${name}.${position}`, present, true);
  });
  const typedIn = [...unused].filter((index) => present.holdsNewer(`${name}.${index}`));
  return [...completed, ...typedIn.map((index) => rows[index])];
}

/**
 * A stored list or object, with what the draft could not know: its secrets, the columns that the
 * form has gained, and what was typed since.
 */
export function complete(
  stored: unknown,
  current: unknown,
  name: string,
  present: Present,
  inSameRow = false
): unknown {
  if (Array.isArray(stored) && Array.isArray(current))
    return completeRows(stored, current, name, present);
  if (!isBag(stored) || !isBag(current)) return present.holdsNewer(name) ? current : stored;
  if (idOf(stored) !== idOf(current)) return stored;

  const completed = { ...stored };
  for (const [key, value] of Object.entries(current)) {
    const inner = `${name}.${key}`;
    if (present.isSecret(inner)) completed[key] = value;
    else if (Object.hasOwn(stored, key))
      completed[key] = complete(stored[key], value, inner, present, inSameRow);
    else if (inSameRow) completed[key] = value;
  }
  return completed;
}
