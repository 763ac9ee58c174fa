import { screen, within } from '@testing-library/svelte';
import { describe, expect, test, vi } from 'vitest';
import { control, find, render, settle } from '../../support/dom.js';
import { listenTo } from '../../support/messages.js';
import Company from './Company.svelte';

const ERROR = 'Vat is required';

async function withoutVat(place, { failsFirst = false } = {}) {
  const form = await render(Company, { rules: { vat: 'required' } }, { place });
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  if (failsFirst) await submit(form);
  control('business').click();
  await settle();
  find('button').focus();
  return { form, warn };
}

async function submit(form) {
  expect(await form.submit()).toBe(false);
  await settle();
  await settle();
}

describe('a submit that a removed field refuses', () => {
  describe.each([false, true])('when its error has shown before: %s', (failsFirst) => {
    test.each(['Message', 'ErrorSummary', 'ErrorSummary and Message'])(
      'says why once, in %s',
      async (place) => {
        const { form, warn } = await withoutVat(place, { failsFirst });
        await submit(form);
        const shownIn = find(place === 'Message' ? '[data-message]' : '[data-error-summary]');
        expect(shownIn.contains(within(form.element).getByText(ERROR))).toBe(true);
        expect(document.activeElement === shownIn).toBe(place !== 'Message');
        expect(screen.queryByRole('link')).toBe(null);
        expect(warn).not.toHaveBeenCalled();
      }
    );
  });

  test('is heard each time', async () => {
    const { form } = await withoutVat('Message');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const heard = listenTo(document.body);
    for (let attempt = 0; attempt < 2; attempt++) {
      await submit(form);
      await settle(200);
      expect([heard.splice(0), form.formError.current]).toEqual([[ERROR], ERROR]);
    }
  });

  test('tells the developer, if the page has no place for it', async () => {
    const { form, warn } = await withoutVat('');
    await submit(form);
    expect(form.formError.current).toBe(ERROR);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/"vat".*<ErrorSummary/));
  });
});
