import { screen } from '@testing-library/svelte';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { attach, find, place, render, settle, type } from '../../support/dom.js';
import TwoSteps from './TwoSteps.svelte';

test('a double click on Next stops at the last step', async () => {
  const form = await render(TwoSteps);
  await userEvent.dblClick(screen.getByText('Next'));
  await settle();
  expect(form.onSubmit).not.toHaveBeenCalled();
  await userEvent.keyboard('{Enter}');
  await vi.waitFor(() => expect(form.onSubmit).toHaveBeenCalledOnce());
});

test('a double click on a native post sends it once, and an edit lets it be sent again', async () => {
  const host = place('<div><form method="post"><input name="a"><button>Send</button></form></div>');
  const posted = vi.fn((event) => event.preventDefault());
  host.addEventListener('submit', posted);
  attach(host.firstElementChild, { onSubmit: undefined });
  await userEvent.dblClick(find('button'));
  await settle();
  expect(posted).toHaveBeenCalledOnce();

  type('a', 'x');
  await userEvent.click(find('button'));
  expect(posted).toHaveBeenCalledTimes(2);
});
