import { tick } from 'svelte';
import { groupOf } from '../dom/group.js';
import type { Field, FieldState } from '../engine/field.js';
import { discard, markOrder, move } from '../engine/move.js';
import { touch } from '../engine/reveal.js';
import { valueChanged, write } from '../engine/write.js';
import { clone } from '../rules/values.js';
import type { Form } from './api.js';
import { controllerOf, type Controller } from './controller.js';
import { keepFocus } from './list-focus.js';
import type { Store } from './store.js';

/** One row of a list. */
export interface Row {
  /** Stays with the row as it moves: the key for `{#each}`. */
  readonly key: number;
  /** The row's field name, such as `rows.2`. */
  readonly name: string;
  readonly index: number;
}

/** A list of rows. Values, errors and flags move with their row. */
export interface List<Item = unknown> {
  readonly rows: Store<readonly Row[]>;
  append(value: Item): void;
  insert(index: number, value: Item): void;
  remove(index: number): void;
  move(from: number, to: number): void;
}

const lengthOf = ({ value }: Field): number => (Array.isArray(value) ? value.length : 0);

function checkIndex(list: Field, index: number, last: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= last) return;
  throw new RangeError(
    `Formwell: "${list.name}" has no position ${index}. It has ${lengthOf(list)} rows.`
  );
}

function createRows(controller: Controller, state: FieldState): Store<readonly Row[]> {
  const known = new WeakMap<FieldState, Row>();
  let lastKey = 0;
  return controller.store({
    version: () => `${state.field.shape} ${state.field.name}`,
    build: () =>
      Array.from({ length: lengthOf(state.field) }, (_, index) => {
        const { name, state: rowState } = state.field.child(`${index}`);
        const row = known.get(rowState);
        if (row?.name !== name) known.set(rowState, { key: row?.key ?? ++lastKey, name, index });
        return known.get(rowState)!;
      }),
    compare: true
  });
}

function manage(controller: Controller, state: FieldState): List {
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
      const { binder, engine } = controller;
      for (let index = first; binder && index <= last; index++) {
        for (const field of row(index).all())
          for (const control of groupOf(field)?.controls ?? []) binder.displaced.add(control);
      }
      apply();
      const list = state.field;
      markOrder(list);
      valueChanged(list, true);
      touch(list);
      engine.edits.clear();
      engine.edits.add(list);
    });
    if (controller.binder?.displaced.size) tick().then(() => controller.binder?.settle());
  }

  function insert(index: number, value: unknown): void {
    const length = lengthOf(state.field);
    const copy = clone(value) ?? null;
    checkIndex(state.field, index, length);
    rearrange(index, length - 1, () => {
      move(shift(index, length - 1, 1));
      discard(row(index));
      write(row(index), copy);
    });
  }

  return {
    rows: createRows(controller, state),
    insert,
    append: (value) => insert(lengthOf(state.field), value),
    remove(index) {
      const last = lengthOf(state.field) - 1;
      checkIndex(state.field, index, last);
      keepFocus(controller, () => (last ? row(Math.min(index, last - 1)) : undefined));
      rearrange(index, last, () => {
        discard(row(index));
        move(shift(index + 1, last, -1));
      });
    },
    move(from, to) {
      for (const index of [from, to]) checkIndex(state.field, index, lengthOf(state.field) - 1);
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
export function createList<Item = unknown>(form: Pick<Form, 'form'>, name: string): List<Item> {
  const controller = controllerOf(form);
  const field = controller.engine.root.at(name);
  if (!field.state.manager) {
    field.state.manager = manage(controller, field.state);
    // This may run while a template renders, where stores must not change.
    controller.engine.recheck(field);
    if (controller.binder) tick().then(() => controller.change(() => {}));
  }
  return field.state.manager as List<Item>;
}
