import { describe, expect, test, vi } from 'vitest';
import { settle } from '../../support/dom.js';
import { KEYED, renderOrder, row } from '../../support/lists.js';

/** What a change to a list of that length costs: the values checked, and the elements looked at. */
async function costOf(way, length, change) {
  const validator = vi.fn();
  const rows = Array.from({ length }, (_, id) => row(id, `item ${id}`));
  const { list } = await renderOrder(way, {
    initial: { rows },
    rules: { rows: 'minlen:1', 'rows.*.item': validator }
  });
  validator.mockClear();
  const searches = vi.spyOn(Element.prototype, 'querySelectorAll');
  const reads = vi.spyOn(HTMLInputElement.prototype, 'value', 'get');
  change(list, length);
  await settle();
  const cost = {
    checked: [...new Set(validator.mock.calls.map(([value]) => value))].length,
    found: searches.mock.results.reduce((sum, { value }) => sum + value.length, 0),
    read: reads.mock.calls.length
  };
  for (const spy of [searches, reads]) spy.mockRestore();
  return cost;
}

describe.each(KEYED)('in %s', (way) => {
  test.each([
    ['adding a row', 1, (list) => list.append(row(-1))],
    ['removing the last row', 0, (list, length) => list.remove(length - 1)],
    ['removing the row before the last', 1, (list, length) => list.remove(length - 2)],
    ['swapping two rows', 2, (list) => list.move(1, 2)]
  ])('%s costs the same among 40 rows as among 5', async (_, rowsAffected, change) => {
    const [short, long] = [await costOf(way, 5, change), await costOf(way, 40, change)];
    expect(long).toEqual(short);
    expect(long.checked).toBeLessThanOrEqual(rowsAffected);
  });
});
