import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { find, query, render, type, visit } from '../../support/dom.js';
import { frames } from './catalog/widget.js';
import Dragged from './Dragged.svelte';

const rows = () => [...document.querySelectorAll('form li')];
const shown = () => rows().map((row) => row.querySelector('input').value);
const ghost = () => find('#dnd-action-dragged-el');

async function withMouse(from, to) {
  const [start, end] = [from, to].map((index) => rows()[index].getBoundingClientRect());
  const mouse = (target, type, { left, top }, down = 0) =>
    target.dispatchEvent(
      new MouseEvent(type, { bubbles: true, clientX: left + 5, clientY: top + 25 + down })
    );
  mouse(rows()[from], 'mousedown', start);
  mouse(window, 'mousemove', start, 5);
  await expect.poll(ghost).not.toBeNull();
  await frames();
  mouse(window, 'mousemove', end);
  const gap = () => rows().findIndex((row) => row.matches('[data-is-dnd-shadow-item-internal]'));
  await expect.poll(gap).toBe(to);
  mouse(window, 'mouseup', end);
  await expect.poll(ghost).toBeNull();
  await frames();
}

async function withKeyboard(from, to) {
  rows()[from].focus();
  const arrows = Array(Math.abs(to - from)).fill(to > from ? '{ArrowDown}' : '{ArrowUp}');
  for (const key of [' ', ...arrows, '{Escape}']) {
    await userEvent.keyboard(key);
    await frames();
  }
}

const row = (id, item, gift = false) => ({ id, item, gift });
const initial = { rows: [row(1, 'ink', true), row(2, 'pen'), row(3, 'pad')] };
const rules = { 'rows.*.item': 'minlen:3' };

describe.each(['createList', '$values.rows'])('a row of %s', (over) => {
  describe.each([
    ['the mouse', withMouse],
    ['the keyboard', withKeyboard]
  ])('dragged with %s', (_, drag) => {
    test('keeps what was typed, and is submitted in its new place', async () => {
      const form = await render(Dragged, { initial, rules }, { over });
      type('rows.0.item', 'red ink');
      await frames();
      await drag(0, 2);
      expect(shown()).toEqual(['pen', 'pad', 'red ink']);
      await drag(1, 0);
      expect(shown()).toEqual(['pad', 'pen', 'red ink']);

      const expected = { rows: [row(3, 'pad'), row(2, 'pen'), row(1, 'red ink', true)] };
      expect(form.values.current).toEqual(expected);
      expect(await form.send()).toEqual(expected);
      expect(query(new FormData(form.element))).toMatch(
        /^rows.0.item=pad&rows.1.item=pen&rows.2.item=red ink&rows.2.gift=on/
      );
    });

    test('takes its error along, and a reset puts it back', async () => {
      const form = await render(Dragged, { initial, rules }, { over });
      await visit('rows.0.item', 'x');
      await drag(0, 1);
      expect(Object.keys(form.errors.current)).toEqual(['rows.1.item']);

      form.reset();
      await expect.poll(shown).toEqual(['ink', 'pen', 'pad']);
      expect(form.values.current).toEqual(initial);
    });
  });
});
