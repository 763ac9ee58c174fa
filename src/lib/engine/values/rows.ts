import { equal, isContainer, own } from '../../data/values.js';
import { FieldState } from '../field-state.js';
import type { Field } from '../field.js';
import { place, valueChanged } from './place.js';

/** A field whose contents go to another. */
export type Move<F = Field> = [from: F, to: F];

/** The value and state of a field and all below it, lifted out of the tree. */
interface Contents {
  value: unknown;
  state: FieldState;
  children: [key: string, contents: Contents][];
}

/** Lifts out a field's contents, and leaves it absent and clean. */
function take(field: Field): Contents {
  const { value, state } = field;
  const children = [...(field.children ?? [])].map(([key, child]): [string, Contents] => [
    key,
    take(child)
  ]);
  field.state = new FieldState(field);
  place(field, undefined);
  return { value, state, children };
}

function fill(field: Field, { value, state, children }: Contents): void {
  // The state comes last, so that its controls, which show the value already, are not written.
  place(field, isContainer(value) ? (Array.isArray(value) ? [] : {}) : value);
  for (const [key, contents] of children) fill(field.child(key), contents);
  field.state = state;
  state.field = field;
}

/** Tells the controls of a row that code is about to move or replace it. */
export function displace(row: Field): void {
  for (const { state } of row.all()) state.binding?.displace();
}

/** Throws away a field's contents. The page may keep its controls for whatever comes next. */
export function discard(field: Field): void {
  displace(field);
  for (const { state } of field.all()) {
    state.dropRuns();
    state.binding?.dropUnreadable();
  }
  take(field);
}

const rowsOf = (list: Field): Field[] =>
  [...(list.children?.values() ?? [])].filter(({ isRow, value }) => isRow && value !== undefined);

/** Notes whether the rows of a list are still those of its baseline, in their order. */
export function markOrder(list: Field): void {
  list.state.reordered = rowsOf(list).some(({ key, state }) => state.baselineKey !== key);
}

/** Moves the contents of fields to other fields, all at once, over whatever those held. */
export function move(moves: Move[]): void {
  // What lies deeper leaves first and arrives last, so that a row and a row within it can both move.
  moves.sort(([a], [b]) => b.name.length - a.name.length);
  const lifted = moves.map(([from, to]) => [to, take(from)] as const);
  lifted.sort(([a], [b]) => a.name.length - b.name.length || +a.key - +b.key);
  for (const [to, contents] of lifted) {
    discard(to);
    fill(to, contents);
  }
  new Set(moves.map(([, to]) => to.parent!)).forEach(markOrder);
}

/** What tells a copy of a row from the others: its id, or else the plain values in it. */
const identityOf = (row: unknown): string =>
  String(
    own(row, 'id') ??
      (isContainer(row) ? Object.values(row).filter((cell) => typeof cell !== 'object') : row)
  );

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
  match((row, index) => {
    const inPlace = list.child(`${index}`);
    return identityOf(inPlace.value) === identityOf(row) && inPlace;
  });
  const byIdentity = new Map([...unmatched].map((row) => [identityOf(row.value), row]));
  match((row) => byIdentity.get(identityOf(row)));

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
  rows.every((row, index) => `${own(row, 'id')}` === `${own(baseline[index], 'id')}`);
