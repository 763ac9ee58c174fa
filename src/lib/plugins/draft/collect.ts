import type { Form } from '../../index.js';
import type { Edit } from './format.js';
import type { Ledger } from './ledger.js';
import { columnBelow, columnOf, isBag, namesAbove } from './paths.js';
import { idsAlong } from './rows.js';
import { dependsOnLocale } from './spelling.js';

/** A copy of a value without its secrets, files and whatever else JSON would distort. */
function storable(
  value: unknown,
  column: string,
  secrets: ReadonlySet<string>,
  columns: Set<string>
): unknown {
  if (secrets.has(column)) return;
  let copy: unknown;
  if (Array.isArray(value)) {
    const items = Array.from(value, (item) =>
      storable(item ?? null, `${column}.*`, secrets, columns)
    );
    // Without one of its items, it would be another list.
    copy = items.includes(undefined) ? undefined : items;
  } else if (isBag(value)) {
    const entries = Object.entries(value).map(([key, inner]) => [
      key,
      storable(inner, columnBelow(column, key), secrets, columns)
    ]);
    copy = Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
  } else if (value === null || typeof value === 'string' || typeof value === 'boolean')
    copy = value;
  else if (Number.isFinite(value instanceof Date ? +value : value)) copy = value;
  if (copy !== undefined) columns.add(column);
  return copy;
}

/** An edit as it may be stored, or nothing. `hasControl` says which of its columns to list. */
export function censor(
  { name, value, ids, locale }: Edit,
  ledger: Ledger,
  hasControl: (column: string) => boolean
): Edit | [] {
  if (ledger.isSecret(name)) return [];
  const columns = new Set<string>();
  const copy = storable(value, columnOf(name), ledger.secrets, columns);
  if (copy === undefined) return [];
  const controls = [...columns].filter(hasControl);
  return {
    name,
    value: copy,
    ids,
    controls: controls.length ? controls : undefined,
    locale: dependsOnLocale(copy) ? locale : undefined
  };
}

/** The edits of these fields, uncensored. A list whose rows came, went or moved is one edit, with all it holds. */
export function collect(form: Form, names: ReadonlySet<string>, ledger: Ledger): Edit[] {
  const canIdentify = (name: string): boolean => !names.has(name) && !ledger.isSecret(name);
  return [...names]
    .filter((name) => !namesAbove(name).some((above) => names.has(above)))
    .map((name) => ({
      name,
      value: form.field(name).value,
      ids: idsAlong(form, name, canIdentify),
      locale: form.locale
    }));
}
