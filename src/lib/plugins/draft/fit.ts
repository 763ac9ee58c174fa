import { isRecord, own, type Values } from '../../data/values.js';
import { lastingIdOf } from './rows.js';

const KINDS = [Array.isArray, isRecord, (value: unknown) => typeof value === 'boolean'];

/** Whether a stored value has the shape that its field has now, as far as that shows. */
export function fits(stored: unknown, current: unknown): boolean {
  if (stored == null || current == null) return true;
  if (KINDS.some((isKind) => isKind(stored) !== isKind(current))) return false;
  if (Array.isArray(stored)) {
    const rows = current as unknown[];
    return !rows.length || stored.every((row) => rows.some((sample) => fits(row, sample)));
  }
  return (
    !isRecord(stored) || Object.keys(stored).every((key) => fits(stored[key], own(current, key)))
  );
}

function blankLike(sample: unknown): unknown {
  if (Array.isArray(sample)) return [];
  if (isRecord(sample))
    return Object.fromEntries(Object.keys(sample).map((key) => [key, blankLike(sample[key])]));
  return typeof sample === 'string' ? '' : typeof sample === 'boolean' ? false : null;
}

/** What `complete` needs to know of a field, by the name that it has before the restore. */
export interface CurrentFields {
  /** Whether it, or a field within it, holds something newer than the draft. */
  holdsNewer(name: string): boolean;
  isSecret(name: string): boolean;
}

function completeRows(
  stored: unknown[],
  rows: unknown[],
  name: string,
  fields: CurrentFields
): unknown[] {
  const positions = new Map(rows.map((row, index) => [lastingIdOf(row), index]));
  const hasIds = rows.some((row) => lastingIdOf(row) !== null);
  const isNew = (key: string): boolean =>
    key !== 'id' && stored.every((row) => own(row, key) === undefined);
  const newColumns = Object.entries(isRecord(rows[0]) ? rows[0] : {}).filter(([key]) => isNew(key));
  const unused = new Set(rows.keys());

  const completed = stored.map((row, index) => {
    const id = lastingIdOf(row);
    // With no ids, a position says too little to hand a row another's secrets, but must keep new text.
    const isGuess = !hasIds && fields.holdsNewer(`${name}.${index}`);
    const position = id === null ? (isGuess ? index : undefined) : positions.get(id);
    if (position === undefined)
      return isRecord(row)
        ? { ...(blankLike(Object.fromEntries(newColumns)) as Values), ...row }
        : row;
    unused.delete(position);
    return complete(row, rows[position], `${name}.${position}`, fields, true);
  });
  const typedIn = [...unused].filter((index) => fields.holdsNewer(`${name}.${index}`));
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
  fields: CurrentFields,
  inSameRow = false
): unknown {
  if (Array.isArray(stored) && Array.isArray(current))
    return completeRows(stored, current, name, fields);
  if (!isRecord(stored) || !isRecord(current)) return fields.holdsNewer(name) ? current : stored;
  if (lastingIdOf(stored) !== lastingIdOf(current)) return stored;

  const completed = { ...stored };
  for (const [key, value] of Object.entries(current)) {
    const inner = `${name}.${key}`;
    // The draft may have the same `id` as text.
    const isSameId = key === 'id' && lastingIdOf(current) !== null;
    if (isSameId || fields.isSecret(inner)) completed[key] = value;
    else if (Object.hasOwn(stored, key))
      completed[key] = complete(stored[key], value, inner, fields, inSameRow);
    else if (inSameRow) completed[key] = value;
  }
  return completed;
}
