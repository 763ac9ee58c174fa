import { isContainer, own } from '../data/values.js';
import { FieldState, type Field } from './field.js';
import { dropRuns } from './run.js';
import { place, valueChanged } from './write.js';

/** The value and state of a field and all below it, lifted out of the tree. */
export interface Contents {
  value: unknown;
  state: FieldState;
  children: [key: string, contents: Contents][];
}

/** Lifts out a field's contents, and leaves it absent and clean. */
export function take(field: Field): Contents {
  const { value, state } = field;
  const children = [...(field.children ?? [])].map(([key, child]): [string, Contents] => [
    key,
    take(child)
  ]);
  field.state = new FieldState(field);
  place(field, undefined);
  return { value, state, children };
}

/** Throws away a field's contents. */
export function discard(field: Field): void {
  for (const { state } of field.all()) {
    dropRuns(state);
    // The page may keep these controls for whatever comes next.
    state.binding?.displace();
  }
  take(field);
}

function fill(field: Field, { value, state, children }: Contents): void {
  // The state comes last, so that its controls, which show the value already, are not written.
  place(field, isContainer(value) ? (Array.isArray(value) ? [] : {}) : value);
  for (const [key, contents] of children) fill(field.child(key), contents);
  field.state = state;
  state.field = field;
}

/** Moves the contents of fields to other fields, all at once, over whatever those held. */
export function move(moves: [from: Field, to: Field][]): void {
  // What lies deeper leaves first and arrives last, so that a row and a row within it can both move.
  moves.sort(([a], [b]) => b.name.length - a.name.length);
  const lifted = moves.map(([from, to]) => [to, take(from)] as const);
  lifted.sort(([a], [b]) => a.name.length - b.name.length || +a.key - +b.key);
  for (const [to, contents] of lifted) {
    discard(to);
    fill(to, contents);
  }
  for (const list of new Set(moves.map(([, to]) => to.parent!))) markOrder(list);
}

/** Tells the controls of rows that code is about to move or replace them. */
export function displace(rows: Field[]): void {
  for (const row of rows) for (const { state } of row.all()) state.binding?.displace();
}

/** Moves rows to where they are in `rows`, which code has made from the ones that it was handed. */
export function alignRows(list: Field, rows: unknown[]): void {
  const handedOut = new Map([...(list.children?.values() ?? [])].map((row) => [row.snapshot, row]));
  const moves = rows.flatMap((row, index): [Field, Field][] => {
    const from = isContainer(row) && handedOut.get(row);
    handedOut.delete(row);
    return from && from.key !== `${index}` ? [[from, list.child(`${index}`)]] : [];
  });
  if (!moves.length) return;
  displace(moves.flat());
  move(moves);
  valueChanged(list, true);
  list.engine.edits.add(list);
}

/** Notes whether the rows of a list are still those of its baseline, in their order. */
export function markOrder(list: Field): void {
  list.state.reordered = [...(list.children?.values() ?? [])].some(
    ({ isRow, value, key, state }) => isRow && value !== undefined && state.origin !== key
  );
}

/** Whether a list has its baseline's rows in their order, as far as their ids tell. */
export const sameRows = (rows: unknown[], baseline: unknown): boolean =>
  Array.isArray(baseline) &&
  rows.length === baseline.length &&
  rows.every((row, index) => `${own(row, 'id')}` === `${own(baseline[index], 'id')}`);
