import { idOf, spell } from '../../data/row-id.js';
import { equal, isContainer, own } from '../../data/values.js';
import type { Field } from '../field.js';
import { valueChanged } from './place.js';
import { discard, displace, markOrder, move, rowsOf, type Move } from './rows.js';

const plainCellsOf = (row: unknown): unknown =>
  isContainer(row) ? Object.values(row).filter((cell) => typeof cell !== 'object') : row;

/** What tells a copy of a row from the others: its id, or else all that is in it, or else its plain values. */
const IDENTITIES: ((row: unknown) => unknown)[] = [
  (row) => idOf(row) ?? spell(row),
  (row) => idOf(row) ?? spell(plainCellsOf(row))
];

/** Whether a row with another id is another record, and not the same one under the id that a save gave it. */
const isOtherRecord = (before: unknown, after: unknown): unknown =>
  own(before, 'id') &&
  own(after, 'id') &&
  Object.entries(before!).some(([key, cell]) => key !== 'id' && !equal(cell, own(after, key)));

/**
 * Moves a list's rows to where they are in `rows`, so that their errors, flags and controls follow. A
 * row is known as the object that was handed out, or else by its identity. A row that is left over
 * goes, unless what takes its place may be an edited copy of it.
 */
export function alignRows(list: Field, rows: unknown[], isEdit?: boolean): void {
  const unmatched = new Set(rowsOf(list));
  const sources = new Map<number, Field>();
  function match(find: (row: unknown, index: number) => Field | false | undefined): void {
    rows.forEach((row, index) => {
      const from = unmatched.size && !sources.has(index) && find(row, index);
      if (from && unmatched.delete(from)) sources.set(index, from);
    });
  }

  const handedOut = new Map([...unmatched].map((row) => [row.snapshot, row]));
  match((row) => isContainer(row) && handedOut.get(row));
  for (const identityOf of IDENTITIES) {
    match((row, index) => {
      const inPlace = list.child(`${index}`);
      return identityOf(inPlace.value) === identityOf(row) && inPlace;
    });
    const byIdentity = new Map([...unmatched].map((row) => [identityOf(row.value), row]));
    match((row) => byIdentity.get(identityOf(row)));
  }

  const moves = [...sources]
    .map(([index, from]): Move => [from, list.child(`${index}`)])
    .filter(([from, to]) => from !== to);
  const removed = [...unmatched].filter(
    ({ key, value }) => rows[+key] === undefined || (isEdit && isOtherRecord(value, rows[+key]))
  );
  if (!moves.length && !removed.length) return;
  removed.forEach(discard);
  moves.flat().forEach(displace);
  move(moves);
  markOrder(list);
  valueChanged(list, isEdit);
  if (isEdit) list.engine.edits.add(list);
}

/** Whether a list has its baseline's rows in their order, as far as their ids tell. */
export const sameRows = (rows: unknown[], baseline: unknown): boolean =>
  Array.isArray(baseline) &&
  rows.length === baseline.length &&
  rows.every((row, index) => idOf(row) === idOf(baseline[index]));
