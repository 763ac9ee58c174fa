import { screen } from '@testing-library/svelte';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { imitateSafariFocus } from '../../support/browsers.js';
import { render, settle } from '../../support/dom.js';
import { all } from '../../support/lists.js';
import { FILLED, labelled, renderWizard } from '../../support/steps.js';
import Guests from './Guests.svelte';

const button = (name) => screen.getByRole('button', { name });

async function click(element) {
  await userEvent.click(element);
  await settle();
}

describe.each(['nothing', 'an ancestor'])('where a click gives the focus to %s', (taker) => {
  function asInSafari({ element }) {
    imitateSafariFocus();
    if (taker === 'an ancestor') element.parentElement.tabIndex = -1;
  }

  test('Remove leads to the next row, and a moved row keeps its button', async () => {
    asInSafari(await render(Guests));
    await click(all('Remove')[0]);
    expect(document.activeElement).toMatchObject({ name: 'guests.0.name', value: 'b' });
    await click(all('Down')[0]);
    expect(document.activeElement).toBe(all('Down')[1]);
  });

  test.each(['submit', 'button'])('Next as a %s, and Back, lead into their step', async (type) => {
    const { form } = await renderWizard({ initial: FILLED }, { nextType: type });
    asInSafari(form);
    await click(button('Next'));
    expect(document.activeElement).toBe(labelled('City'));
    await click(button('Back'));
    expect(document.activeElement).toBe(labelled('Name'));
    await click(button('Next'));
    await click(button('Next'));
    expect(document.activeElement).toBe(form.element);
    await click(button('Back'));
    expect(document.activeElement).toBe(labelled('City'));
  });
});

test('code takes no focus once the person has clicked elsewhere', async () => {
  imitateSafariFocus();
  const { page, element } = await render(Guests);
  const text = element.appendChild(document.createElement('p'));
  text.textContent = 'Elsewhere';
  await click(all('Add')[0]);
  expect(document.activeElement).toBe(document.body);
  await click(text);
  page.list.remove(0);
  await settle();
  expect(document.activeElement).toBe(document.body);
});
