// The README's first example and the tutorial's finished app, taken from those pages' own code.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fencesOf } from '../../scripts/doc-blocks.js';
import { expect, open, press } from './page.js';

const blocksIn = (page) =>
  fencesOf(readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8'));

/** Writes their files into an app. A later block replaces an earlier one, as it does for a reader. */
export function addManualPages(app) {
  const first = { ...blocksIn('README.md')[0], path: 'src/routes/readme/+page.svelte' };
  for (const { path, code } of [first, ...blocksIn('docs/tutorial.md')]) {
    if (!path) continue;
    mkdirSync(dirname(join(app, path)), { recursive: true });
    writeFileSync(join(app, path), code);
  }
}

export async function useReadmeExample(page) {
  await open(page, '/readme');
  await page.getByLabel('Email').fill('sample@example.com');
  await page.getByLabel('Password').fill('short');
  await press(page, 'Sign up');
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription(/must have at least 8/);

  await page.getByLabel('Password').fill('long enough');
  await press(page, 'Sign up');
  await expect(page.getByText('Welcome, sample@example.com')).toBeVisible();
}

export async function useTutorialApp(page, javaScriptEnabled) {
  await open(page, '/signup', javaScriptEnabled);
  const posts = [];
  page.on('request', (request) => {
    if (request.method() === 'POST') posts.push(request.isNavigationRequest());
  });
  const username = page.getByRole('textbox', { name: 'Username' });
  const password = page.getByLabel('Password');

  await username.fill('admin');
  await page.getByLabel('Email').fill('sample@example.com');
  if (javaScriptEnabled) await expect(username).toHaveAccessibleDescription(/name is taken/);
  await password.fill('long enough');
  await page.getByLabel('I accept the terms').check();
  await press(page, 'Sign up');

  await page.getByRole('link', { name: 'That name is taken' }).click();
  await expect(username).toBeFocused();
  await expect(username).toHaveValue('admin');
  await expect(username).toHaveAttribute('aria-invalid', 'true');
  await expect(username).toHaveAccessibleDescription('Letters and digits That name is taken');
  await expect(password).toHaveValue(javaScriptEnabled ? 'long enough' : '');

  await username.fill(javaScriptEnabled ? 'scripted' : 'plain');
  await password.fill('long enough');
  await press(page, 'Sign up');
  await expect(page.getByText('Your account is ready.')).toBeVisible();
  expect(posts).toEqual(javaScriptEnabled ? [false] : [true, true]);
}
