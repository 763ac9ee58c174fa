import { tick } from 'svelte';
import type { Field, FieldState } from '../engine/field.js';
import { discard, displace, markOrder, move } from '../engine/move.js';
import { touch } from '../engine/reveal.js';
import { valueChanged, write } from '../engine/write.js';
import type { Dotted, FieldValue, KnownName } from '../rules/infer/names.js';
import type { Fitting } from '../rules/infer/values.js';
import { toPath } from '../data/names.js';
import { clone, isEmpty } from '../data/values.js';
import type { Form } from './api.js';
import { controllerOf, type Controller } from './controller.js';
import { keepFocus } from './list-focus.js';
import { createStore, type Store } from './store.js';

/** One row of a list. */
export interface Row<Name extends string = string> {
  /** Stays with the row as it moves: the key for `{#each}`. */
  readonly key: number;
  /** The row's field name, such as `rows.2`. */
  readonly name: `${Name}.${number}`;
  readonly index: number;
}

/** A list of rows. Values, errors and flags move with their row. */
export interface List<Item = unknown, Name extends string = string> {
  readonly rows: Store<readonly Row<Name>[]>;
  /** Adds a row at the end, with a copy of the value. */
  append(value: Fitting<Item>): void;
  insert(index: number, value: Fitting<Item>): void;
  remove(index: number): void;
  /** Moves a row so that its index becomes `to`. */
  move(from: number, to: number): void;
}

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : unknown;

interface Manager {
  list: List;
  publish(): void;
}

const lengthOf = ({ value }: Field): number => (Array.isArray(value) ? value.length : 0);

/** Refuses a change that would hit the wrong data. `room` is how far past the end `index` may be. */
function checkChange(state: FieldState, index: number, room = 0): void {
  const { field } = state;
  const { name, value } = field;
  if (field.state !== state || field.isGone)
    throw new Error(`Formwell: the list "${name}" cannot change, as its row has been removed.`);
  if (!Array.isArray(value) && !isEmpty(value))
    throw new TypeError(`Formwell: "${name}" is not a list.`);
  const length = lengthOf(field);
  if (!Number.isInteger(index) || index < 0 || index >= length + room)
    throw new RangeError(`Formwell: "${name}" has no position ${index}. Its length is ${length}.`);
}

function createRows(
  controller: Controller,
  state: FieldState
): [rows: Store<readonly Row[]>, publish: () => void] {
  const known = new WeakMap<FieldState, Row>();
  let lastKey = 0;
  return createStore(controller.signals, {
    version: () => `${state.field.shape} ${state.field.name}`,
    build: () =>
      Array.from({ length: lengthOf(state.field) }, (_, index) => {
        const name = `${state.field.name}.${index}` as const;
        const rowState = state.field.child(`${index}`).state;
        const row = known.get(rowState);
        if (row?.name !== name) known.set(rowState, { key: row?.key ?? ++lastKey, name, index });
        return known.get(rowState)!;
      }),
    compare: true
  });
}

function manage(controller: Controller, state: FieldState, rows: List['rows']): List {
  const row = (index: number): Field => state.field.child(`${index}`);
  /** The moves that shift the rows from `first` to `last` by one place. */
  const shift = (first: number, last: number, by: number): [Field, Field][] =>
    Array.from({ length: last - first + 1 }, (_, step) => [
      row(first + step),
      row(first + step + by)
    ]);

  /** Changes the rows from `first` to `last`. The page renames or refills their controls later. */
  function rearrange(first: number, last: number, apply: () => void): void {
    controller.change(() => {
      const { engine } = controller;
      displace(shift(first, last, 0).map(([one]) => one));
      const list = state.field;
      const length = lengthOf(list);
      apply();
      markOrder(list);
      valueChanged(list, true);
      // Someone who is still adding rows towards a minimum has done nothing wrong yet.
      if (lengthOf(list) <= length || !list.failures.length) touch(list);
      engine.edits.clear();
      engine.edits.add(list);
    });
  }

  function insert(index: number, value: unknown): void {
    const length = lengthOf(state.field);
    const copy = clone(value) ?? null;
    checkChange(state, index, 1);
    rearrange(index, length - 1, () => {
      move(shift(index, length - 1, 1));
      discard(row(index));
      write(row(index), copy);
    });
  }

  return {
    rows,
    insert,
    append: (value) => insert(lengthOf(state.field), value),
    remove(index) {
      const last = lengthOf(state.field) - 1;
      checkChange(state, index);
      keepFocus(controller, () => (last ? row(Math.min(index, last - 1)) : undefined));
      rearrange(index, last, () => {
        discard(row(index));
        move(shift(index + 1, last, -1));
      });
    },
    move(from, to) {
      for (const index of [from, to]) checkChange(state, index);
      if (from === to) return;
      keepFocus(controller, () => row(to));
      rearrange(Math.min(from, to), Math.max(from, to), () =>
        move([
          [row(from), row(to)],
          ...(from < to ? shift(from + 1, to, -1) : shift(to, from - 1, 1))
        ])
      );
    }
  };
}

/** Adds, removes and moves the rows of the list with that name. A list within a row follows its row. */
export function createList<Input, Name extends string>(
  form: Form<Input>,
  name: KnownName<Name, Input>
): List<ItemOf<NonNullable<FieldValue<Input, Name>>>, Dotted<Name>>;
export function createList(form: Pick<Form, 'form'>, name: string): List {
  const controller = controllerOf(form);
  const path = toPath(name);
  if (!path?.length || path.includes('*'))
    throw new TypeError(`Formwell: "${name}" cannot be the name of a list.`);
  const field = controller.engine.root.at(name);
  if (!field.state.manager) {
    const [rows, publish] = createRows(controller, field.state);
    const manager: Manager = { list: manage(controller, field.state, rows), publish };
    field.state.manager = manager;
    // This may run while a template renders, where stores must not change.
    controller.engine.recheck(field);
    if (controller.binder) tick().then(() => controller.change(() => {}));
  }
  return (field.state.manager as Manager).list;
}
