import type { List, Row } from '../index.js';

/** Makes a function that tells where a row is now, from the keys that the rows began with. */
export function followRows(
  list: List,
  firstKeys: number[],
  fixed: number
): (index: number) => number | undefined {
  let known: readonly Row[] | undefined;
  let indexes: Map<number, number>;
  return (index) => {
    const rows = list.rows.current;
    if (rows !== known) indexes = new Map((known = rows).map((row) => [row.key, row.index]));
    return index < fixed ? index : indexes.get(firstKeys[index]);
  };
}
