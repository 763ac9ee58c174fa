import { clone, isEmpty } from '../../data/values.js';
import { touch } from '../checks/reveal.js';
import type { FieldState } from '../field-state.js';
import type { Field } from '../field.js';
import { valueChanged } from './place.js';
import { discard, displace, markOrder, move, type Move } from './rows.js';
import { write } from './write.js';

/** Hands the rows of a list to code. The manager hears of each change to the list. */
export function manageRows(list: Field, manager: { publish(): void }): void {
  list.state.manager = manager;
  list.engine.recheck(list);
}

/** The list that has this state, unless a change there would hit the wrong data. */
function listOf(state: FieldState, positions: number[], room = 0): Field {
  const { field } = state;
  const { name, value, length } = field;
  if (field.state !== state || field.isGone)
    throw new Error(`Formwell: the list "${name}" cannot change, as its row has been removed.`);
  if (!Array.isArray(value) && !isEmpty(value))
    throw new TypeError(`Formwell: "${name}" is not a list.`);
  for (const index of positions) {
    if (Number.isInteger(index) && index >= 0 && index < length + room) continue;
    throw new RangeError(`Formwell: "${name}" has no position ${index}. Its length is ${length}.`);
  }
  return field;
}

/** The moves that shift the rows from `first` to `last` by one place. */
const shift = (first: number, last: number, by: number): Move<number>[] =>
  Array.from({ length: last - first + 1 }, (_, step) => [first + step, first + step + by]);

/** Moves rows as one edit of their list. The page renames or refills their controls later. */
function rearrange(list: Field, positions: Move<number>[], gap?: number, added?: unknown): void {
  const { edits } = list.engine;
  const row = (index: number): Field => list.child(`${index}`);
  const { length } = list;
  const moves = positions.map(([from, to]): Move => [row(from), row(to)]);
  for (const [from] of moves) displace(from);
  move(moves);
  if (gap !== undefined) {
    discard(row(gap));
    write(row(gap), added);
  }
  markOrder(list);
  valueChanged(list, true);
  // Someone who is still adding rows towards a minimum has done nothing wrong yet.
  if (list.length <= length || !list.failures.length) touch(list);
  edits.clear();
  edits.add(list);
}

/** Adds a row with a copy of the value, before `index`. */
export function insertRow(state: FieldState, index: number, value: unknown): void {
  const list = listOf(state, [index], 1);
  const schema = list.engine.options['~fields'];
  const row = schema ? schema.withDefaults(clone(value), `${list.name}.0`) : value;
  rearrange(list, shift(index, list.length - 1, 1), index, row ?? null);
}

/** Removes a row, and aborts its pending checks. */
export function removeRow(state: FieldState, index: number): void {
  const list = listOf(state, [index]);
  const last = list.length - 1;
  rearrange(list, shift(index + 1, last, -1), last);
}

/** Moves a row so that its index becomes `to`. */
export function moveRow(state: FieldState, from: number, to: number): void {
  const list = listOf(state, [from, to]);
  const others = from < to ? shift(from + 1, to, -1) : shift(to, from - 1, 1);
  if (from !== to) rearrange(list, [[from, to], ...others]);
}

/** Has two rows change places. */
export function swapRows(state: FieldState, a: number, b: number): void {
  const list = listOf(state, [a, b]);
  const there: Move<number> = [a, b];
  if (a !== b) rearrange(list, [there, [b, a]]);
}
