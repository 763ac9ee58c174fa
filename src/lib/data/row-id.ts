import { isContainer, own } from './values.js';

/** A value as text, so that a number is the same as what a control makes of it. */
export const spell = (value: unknown): string =>
  isContainer(value) ? `[${Object.values(value).map(spell)}]` : String(value);

/** A row's `id`, in a form that `===` can compare. A row that was never saved may have a blank one. */
export function idOf(row: unknown): string | symbol | undefined {
  const id = own(row, 'id') ?? '';
  return typeof id === 'symbol' ? id : spell(id) || undefined;
}
