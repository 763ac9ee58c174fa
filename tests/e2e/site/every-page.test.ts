import { expect, test } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { sections } from '../../../src/site/pages.js';
import { example, expectAccessible, open } from '../../support/page.js';

const ROUTES = 'src/routes/(site)';
const PHONE = { width: 320, height: 640 };
const paths = sections.flatMap(({ pages }) => pages.map(({ href }) => href));

const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

for (const path of [...paths, '/no-such-page']) {
  test(`${path} passes axe in light and in dark`, async ({ page }) => {
    test.slow(true, 'axe weighs the contrast of every token of the code');
    // Every source has the same colours.
    const source = path === '/';
    await open(page, path);
    await expectAccessible(page, { source });

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize(PHONE);
    await expectAccessible(page, { source });
  });

  test(`${path} loads without an error, and fits a phone`, async ({ page }) => {
    const thrown = [];
    page.on('pageerror', (error) => thrown.push(error.message));
    await page.setViewportSize(PHONE);
    await open(page, path);
    expect(await overflow(page)).toBe(0);
    expect(thrown).toEqual([]);
  });
}

test('the summary and the messages are readable in the dark too', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, '/actions');
  await example(page).getByRole('button', { name: 'Sign up' }).click();
  await expect(example(page)).toContainText('There is a problem');
  await expectAccessible(page);
});

test('the Inspector follows the example, and masks its secrets', async ({ page }) => {
  await open(page, '/');
  await example(page).getByLabel('Password').fill('long enough');
  await example(page).getByLabel('Email').fill('sample');
  const inspector = page.locator('[data-inspector]');
  await expect(inspector).toContainText('"sample"');
  await expect(inspector).not.toContainText('long enough');
});

test('the navigation names every page', () => {
  const slugs = readdirSync(ROUTES, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('+page.svelte'))
    .map((file) => file.split(/[\\/]/).slice(0, -1)[0] ?? '');
  expect(new Set(['docs', ...paths.map((path) => path.split('/')[1])])).toEqual(new Set(slugs));
});

test('on a phone, the menu leads to a page and closes', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, '/');
  const link = page.getByRole('link', { name: 'Rule playground' });
  await expect(link).toBeHidden();
  await page.getByRole('button', { name: 'Menu' }).click();
  await link.click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Rule playground');
  await expect(link).toBeHidden();
});

test('the source on a page is the file itself, a server file too', async ({ page }) => {
  await open(page, '/');
  for (const file of ['Example.svelte', 'accounts/+server.ts']) {
    const source = page.getByRole('region', { name: 'Source' });
    await source.getByRole('button', { name: file.split('/').pop() }).click();
    expect(await source.locator('pre').textContent()).toBe(
      readFileSync(`${ROUTES}/${file}`, 'utf8')
    );
  }
});

test('an unknown address gets a 404 with the navigation', async ({ page }) => {
  const response = await page.request.get('/no-such-page');
  expect(response.status()).toBe(404);
  await open(page, '/no-such-page');
  await page.getByRole('navigation').getByRole('link', { name: 'Sign-up' }).click();
  await expect(example(page)).toContainText('Repeat it');
});
