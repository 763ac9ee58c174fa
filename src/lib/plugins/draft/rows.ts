import { isRowKey } from '../../data/names.js';
import { leavesOf, namesAbove, patternOf } from '../../data/nesting.js';
import { idOf, spell } from '../../data/row-id.js';
import { isContainer, own } from '../../data/values.js';
import type { Form } from '../../index.js';
import type { SeenColumns } from './columns.js';
import type { Edit } from './format.js';

/** A row's `id` as text. A symbol is another one after a reload. */
export function lastingIdOf(row: unknown): string | null {
  const id = idOf(row);
  return typeof id === 'string' ? id : null;
}

/**
 * What JSON cannot hold as text, if it is a row's `id` or a part of one, and has a text of its own.
 * Without its `id`, a row would come back as a new record.
 */
export function idPartAsText(value: unknown, column: string): string | undefined {
  if (!/\.\*\.id(\.|$)/.test(column)) return;
  if (typeof value !== 'bigint' && typeof value !== 'object') return;
  const text = spell(value);
  return text.startsWith('[object ') ? undefined : text;
}

/** The `id` of each row that a name passes through, if any of them has one. */
export function idsAlong(
  form: Form,
  name: string,
  canIdentify: (idName: string) => boolean
): Edit['ids'] {
  const ids = namesAbove(name)
    .filter((above) => /\.\d+$/.test(above))
    .map((row) => {
      const { value } = form.field(row);
      const parts = leavesOf(`${row}.id`, own(value, 'id'));
      return parts.every(([part]) => canIdentify(part)) ? lastingIdOf(value) : null;
    });
  return ids.some((id) => id !== null) ? ids : undefined;
}

/** The name that an edit's field has now, since its rows may have moved. None, if one has gone. */
export function locate(form: Form, { name, ids = [] }: Edit): string | undefined {
  const [top, ...keys] = name.split('.');
  let found = top;
  let depth = 0;
  for (let key of keys) {
    if (isRowKey(key)) {
      const id = ids[depth++];
      const rows = form.field(found).value;
      if (id && idOf(own(rows, key)) !== id) {
        if (!Array.isArray(rows)) return;
        key = `${rows.findIndex((row) => idOf(row) === id)}`;
      }
      if (Array.isArray(rows) && own(rows, key) === undefined) return;
    }
    found += `.${key}`;
  }
  return found;
}

/**
 * Takes the rows and columns that got no control out of a restored list, which held `before` until
 * then. Returns their edits, in case a control comes.
 */
export function removeUnshown(
  form: Form,
  seen: SeenColumns,
  { name, controls, untrusted }: Edit,
  before: unknown
): Edit[] {
  const rows = form.field(name).value;
  if (!Array.isArray(rows)) return [];

  const given = leavesOf(name, before).map(([leaf]) => leaf);
  const known = new Set([...given, ...Object.keys(form.validity.current)].map(patternOf));
  const hasGone = (column: string): boolean =>
    !seen.steps.has(column) && !known.has(column) && !known.has(`${column}.*`);
  const isShown = (index: number): boolean =>
    leavesOf(`${name}.${index}`, rows[index])
      .flatMap(([leaf]) => [leaf, ...namesAbove(leaf)])
      .some((inner) => form.field(inner).elements.length);

  const removed: Edit[] = [];
  function strip(value: unknown, at: string, isRowLost: boolean): unknown {
    const column = patternOf(at);
    if (controls!.includes(column) && (isRowLost || hasGone(column)))
      return void removed.push({ name: at, value, controls: [column], untrusted });
    if (!isContainer(value)) return value;
    const entries = Object.entries(value)
      .map(([key, inner]) => [key, strip(inner, `${at}.${key}`, isRowLost)])
      .filter(([, inner]) => inner !== undefined);
    return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
  }

  // A page that counts its own rows, rather than the form's, shows no more than it began with.
  const fewest = form.steps ? rows.length : Array.isArray(before) ? before.length : 0;
  let length = rows.length;
  while (length > fewest && !isShown(length - 1)) length--;
  const stripped = rows.map((row, index) => strip(row, `${name}.${index}`, index >= length));
  if (removed.length) form.setValues({ [name]: stripped.slice(0, length) });
  return removed;
}
