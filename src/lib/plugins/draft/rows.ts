import type { Form } from '../../index.js';
import type { Edit } from './format.js';
import { isRow, namesAbove, valueIn } from './paths.js';

/** A row's `id`, as text, since a hidden input turns a number into that. */
export function idOf(row: unknown): string | null {
  const id = valueIn(row, 'id');
  return typeof id === 'number' ? `${id}` : (typeof id === 'string' && id) || null;
}

/** The `id` of each row that a name passes through, if any of them has one. */
export function idsAlong(
  form: Form,
  name: string,
  canIdentify: (idName: string) => boolean
): Edit['ids'] {
  const ids = namesAbove(name)
    .filter((above) => isRow(above.slice(above.lastIndexOf('.') + 1)) && above.includes('.'))
    .map((row) => {
      const id = idOf(form.field(row).value);
      return id !== null && canIdentify(`${row}.id`) ? id : null;
    });
  return ids.some((id) => id !== null) ? ids : undefined;
}

/** The name that an edit's field has now, since its rows may have moved. None, if one has gone. */
export function locate(form: Form, { name, ids = [] }: Edit): string | undefined {
  const [top, ...keys] = name.split('.');
  let found = top;
  let depth = 0;
  for (let key of keys) {
    if (isRow(key)) {
      const id = ids[depth++];
      const rows = form.field(found).value;
      if (id && idOf(valueIn(rows, key)) !== id) {
        if (!Array.isArray(rows)) return;
        key = `${rows.findIndex((row) => idOf(row) === id)}`;
      }
      if (Array.isArray(rows) && valueIn(rows, key) === undefined) return;
    }
    found += `.${key}`;
  }
  return found;
}
