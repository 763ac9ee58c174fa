import { describe, expect, test } from 'vitest';
import { render, settle, slow, type } from '../../support/dom.js';
import AwaitingRows from './AwaitingRows.svelte';

const texts = () => [...document.querySelectorAll('input')].map(({ value }) => value);
const rowsOf = (letters) => [...letters].map((t) => ({ t }));

describe.each([
  ['keyed', true],
  ['unkeyed', false]
])('%s rows on a page that waits before it follows', (_, keyed) => {
  async function draw() {
    const count = slow();
    const form = await render(AwaitingRows, { initial: { rows: rowsOf('abc') } }, { keyed, count });
    async function catchUp() {
      await settle();
      while (count.calls.length) {
        const { value, resolve } = count.calls.shift();
        resolve(value.length);
        await settle();
      }
    }
    await catchUp();
    return { form, list: form.page.list, catchUp };
  }

  test.each([
    ['remove', (list) => list.remove(0), 'bc'],
    ['move', (list) => list.move(0, 2), 'bca'],
    ['swap', (list) => list.swap(0, 2), 'cba'],
    ['insert', (list) => list.insert(1, { t: 'x' }), 'axbc']
  ])('%s gives the right rows', async (_, change, letters) => {
    const { form, list, catchUp } = await draw();
    change(list);
    await settle();
    expect([texts(), form.values.current.rows]).toEqual([[...'abc'], rowsOf(letters)]);
    await catchUp();
    expect([texts(), await form.send()]).toEqual([[...letters], { rows: rowsOf(letters) }]);
  });

  test('a second change, before the page has followed the first, counts too', async () => {
    const { form, list, catchUp } = await draw();
    list.remove(0);
    await settle();
    list.remove(0);
    await catchUp();
    expect([texts(), form.values.current.rows]).toEqual([['c'], rowsOf('c')]);
  });

  test('what is typed during the wait stays with its row', async () => {
    const { form, list, catchUp } = await draw();
    list.remove(0);
    await settle();
    type('rows.1.t', 'x');
    await catchUp();
    expect([texts(), form.values.current.rows]).toEqual([['x', 'c'], rowsOf('xc')]);
  });
});
