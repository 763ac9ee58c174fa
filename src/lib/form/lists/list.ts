import { untrack } from 'svelte';
import { toPath } from '../../data/names.js';
import { refuseEndless } from '../../data/values.js';
import {
  insertRow,
  manageRows,
  moveRow,
  removeRow,
  swapRows,
  type StateView
} from '../../engine/index.js';
import { announce } from '../../platform/announce.js';
import { focusPressed, followPresses } from '../../platform/presses.js';
import type { Dotted, FieldValue, KnownName } from '../../rules/infer/names.js';
import type { Fitting } from '../../rules/infer/values.js';
import type { Form } from '../api.js';
import { controllerOf, type Controller } from '../controller.js';
import { createStore, type Store } from '../state/store.js';
import { keepFocus } from './list-focus.js';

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
  /** Has two rows change places. */
  swap(a: number, b: number): void;
}

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : unknown;

interface Manager {
  list: List;
  publish(): void;
}

/** What a screen reader is told of each change, unless the form has other words. */
const NEWS = {
  'ui:row-removed': 'Row {0} removed',
  'ui:row-moved': 'Row {0} moved to position {1}',
  'ui:rows-swapped': 'Rows {0} and {1} swapped'
};

function createRows(
  controller: Controller,
  state: StateView
): [rows: Store<readonly Row[]>, publish: () => void] {
  const known = new WeakMap<StateView, Row>();
  let lastKey = 0;
  return createStore(controller, {
    version: () => `${state.field.childrenVersion} ${state.field.name}`,
    build: () =>
      Array.from({ length: state.field.length }, (_, index) => {
        const name = `${state.field.name}.${index}` as const;
        const rowState = state.field.child(`${index}`).state;
        const row = known.get(rowState);
        if (row?.name !== name) known.set(rowState, { key: row?.key ?? ++lastKey, name, index });
        return known.get(rowState)!;
      }),
    compare: true
  });
}

function manage(form: Pick<Form, 'form' | 'template'>, state: StateView, rows: List['rows']): List {
  const controller = controllerOf(form);
  /** Of many changes at once, only the last is announced. */
  let hush: (() => void) | undefined;

  /** Changes the rows. If that loses the focus, it goes to the row that is then at the last index. */
  function rearrange(key: keyof typeof NEWS, indexes: number[], change: () => void): void {
    focusPressed();
    controller.change(change);
    keepFocus(controller, () => {
      const last = state.field.length - 1;
      return last < 0 ? undefined : state.field.child(`${Math.min(indexes.at(-1)!, last)}`);
    });
    const { page } = controller;
    if (!page || indexes[0] === indexes[1]) return;
    const template = untrack(() => form.template(key)) ?? NEWS[key];
    hush?.();
    if (!template) return;
    hush = announce(
      page.root,
      template.replace(/\{([01])\}/g, (_, at) => `${indexes[at] + 1}`)
    );
  }
  const insert = (index: number, value: unknown): void =>
    controller.change(() => {
      refuseEndless(value, state.field.name);
      insertRow(state, index, value);
    });

  return {
    rows,
    insert,
    append: (value) => insert(state.field.length, value),
    remove: (index) => rearrange('ui:row-removed', [index], () => removeRow(state, index)),
    move: (from, to) => rearrange('ui:row-moved', [from, to], () => moveRow(state, from, to)),
    swap: (a, b) => rearrange('ui:rows-swapped', [a, b], () => swapRows(state, a, b))
  };
}

/** Adds, removes and moves the rows of the list with that name. A list within a row follows its row. */
export function createList<Input, Name extends string>(
  form: Form<Input>,
  name: KnownName<Name, Input>
): List<ItemOf<NonNullable<FieldValue<Input, Name>>>, Dotted<Name>>;
export function createList(form: Pick<Form, 'form' | 'template'>, name: string): List {
  const controller = controllerOf(form);
  const path = toPath(name);
  if (!path?.length || path.includes('*'))
    throw new TypeError(`Formwell: "${name}" cannot be the name of a list.`);
  const field = controller.engine.root.at(name);
  if (!field.state.manager) {
    const [rows, publish] = createRows(controller, field.state);
    const manager: Manager = { list: manage(form, field.state, rows), publish };
    manageRows(field, manager);
    followPresses();
    // This may run while a template renders, where stores must not change.
    if (controller.page) queueMicrotask(() => controller.engine.batch());
  }
  return (field.state.manager as Manager).list;
}
