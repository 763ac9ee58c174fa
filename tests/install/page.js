import { expect as expectSoon } from '@playwright/test';

// A development server compiles each page when it is first asked for.
export const PATIENCE_MS = 120_000;
export const expect = expectSoon.configure({ timeout: PATIENCE_MS });

/** Goes to a path, and waits until it has hydrated, if it can. */
export async function open(page, path, javaScriptEnabled = true) {
  await page.goto(path);
  await expect(page.getByRole('main')).toHaveAttribute('aria-busy', `${!javaScriptEnabled}`);
}

export const press = (page, name) => page.getByRole('button', { name }).click();
