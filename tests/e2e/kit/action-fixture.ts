import type { Page } from '@playwright/test';

/** The page whose forms post to actions. */
export const PATH = '/fixtures/submitting';
/** Matches the note's posts to its own action. */
export const SAVE = /\?\/save$/;

/** The parts of one of that page's forms. */
export function partsOf(page: Page, name: 'Note' | 'Newsletter' | 'Application') {
  const form = page.getByRole('form', { name });
  return {
    form,
    title: form.getByLabel('Title'),
    errors: form.getByTestId('errors'),
    alert: form.getByRole('alert'),
    press: (button: string) => form.getByRole('button', { name: button }).click()
  };
}
