import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { pick, render, settle } from '../../support/dom.js';
import { all, renderOrder } from '../../support/lists.js';
import Guests from './Guests.svelte';

async function renderGuests() {
  const form = await render(Guests);
  return { form, list: form.page.list };
}

async function activate(button) {
  button.focus();
  await userEvent.keyboard('{Enter}');
  await settle();
}

const names = (form) => form.values.current.guests.map(({ name }) => name);

describe('after the focused row is removed, the focus is', () => {
  test('in the row that takes its place, or else the last, or else on what follows', async () => {
    await renderGuests();
    await activate(all('Remove')[1]);
    expect(document.activeElement).toMatchObject({ name: 'guests.1.name', value: 'c' });
    await activate(all('Remove')[1]);
    expect(document.activeElement).toMatchObject({ name: 'guests.0.name', value: 'a' });
    await activate(all('Remove')[0]);
    expect(document.activeElement).toBe(all('Add')[0]);
  });

  test('no visit to the field that takes over its name', async () => {
    const { form, list } = await renderGuests();
    await userEvent.clear(all('Name')[0]);
    list.remove(0);
    await settle();
    expect(names(form)).toEqual(['b', 'c']);
    expect(form.field('guests.0.name').touched).toBe(false);
  });
});

test('removing a row leaves alone a focus that is elsewhere', async () => {
  const { list } = await renderGuests();
  const input = all('Name')[2];
  input.focus();
  list.remove(0);
  await settle();
  expect(document.activeElement).toBe(input);
});

describe('when a row moves', () => {
  test('its button keeps the focus, so that it can be pressed again', async () => {
    const { form } = await renderGuests();
    await activate(all('Down')[0]);
    await userEvent.keyboard('{Enter}');
    expect(names(form)).toEqual(['b', 'c', 'a']);
  });

  test('a button that is now disabled hands the focus to its row', async () => {
    await renderGuests();
    await activate(all('Up')[1]);
    expect(document.activeElement).toMatchObject({ name: 'guests.0.name', value: 'b' });
  });

  test.each([
    [0, 2],
    [2, 0]
  ])('from %i to %i, typing goes on at the caret, with no visit', async (from, to) => {
    const { form, list } = await renderGuests();
    await userEvent.type(all('Diet')[from], 'vgan{ArrowLeft}{ArrowLeft}{ArrowLeft}');
    list.move(from, to);
    await settle();
    await userEvent.keyboard('e');
    expect(form.field(`guests.${to}.diet`).current).toMatchObject({
      value: 'vegan',
      touched: false
    });
  });

  test.each(['createList, unkeyed', 'an unkeyed list over $values'])(
    'in %s, its file goes into the input that shows it now',
    async (way) => {
      const { list } = await renderOrder(way);
      pick(all('Photo')[0], new File(['…'], 'ink.png'));
      list.move(0, 1);
      await settle();
      expect(all('Photo').map(({ files }) => files[0]?.name)).toEqual([
        undefined,
        'ink.png',
        undefined
      ]);
    }
  );
});
