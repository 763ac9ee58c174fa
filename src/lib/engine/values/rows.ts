import { isContainer } from '../../data/values.js';
import { FieldState } from '../field-state.js';
import type { Field } from '../field.js';
import { place } from './place.js';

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

/** The rows that a list holds. */
export const rowsOf = (list: Field): Field[] =>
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
