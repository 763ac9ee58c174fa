import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { contentsOf } from '../../../src/site/manual/contents.js';
import { example, expectAccessible, open } from '../../support/page.js';

const PHONE = { width: 320, height: 640 };
const entries = contentsOf(readFileSync('docs/README.md', 'utf8')).flatMap(({ pages }) => pages);

const results = (page) => page.getByRole('list', { name: 'Results' }).getByRole('listitem');
const titleOf = (file) => /^# (.*)/.exec(readFileSync(file, 'utf8'))[1].replaceAll('`', '');

test('"Next" leads through every page, and each fits a phone', async ({ page }) => {
  test.slow();
  const thrown = [];
  page.on('pageerror', (error) => thrown.push(error.message));
  await page.setViewportSize(PHONE);
  await open(page, '/docs');
  for (const { title, file } of entries) {
    await page.getByRole('link', { name: `Next: ${title}` }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(titleOf(file));
    expect(await page.evaluate(() => document.documentElement.scrollWidth), file).toBe(
      await page.evaluate(() => document.documentElement.clientWidth)
    );
  }
  expect(thrown).toEqual([]);
});

// One renderer draws every page. Between them, these hold each thing that it can draw.
for (const path of ['/docs', '/docs/overview', '/docs/tutorial', '/docs/search?q=draft']) {
  test(`${path} passes axe in light and in dark`, async ({ page, browserName }) => {
    test.skip(browserName !== 'chromium', 'The markup is the same in each browser');
    test.slow(true, 'axe weighs the contrast of every token of the code');
    await open(page, path);
    await expectAccessible(page);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize(PHONE);
    await expectAccessible(page);
  });
}

test('the keyboard gets from a search to the section that it found', async ({ page }) => {
  await open(page, '/docs');
  await page.getByRole('searchbox').focus();
  await page.keyboard.type('iban');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(/Results for “iban”: \d/);
  await expect(results(page).first().locator('mark').first()).toHaveText(/iban/i);
  await expect(page.getByRole('searchbox')).toBeFocused();

  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(
    page.getByRole('heading', { name: 'Phone, IBAN and card numbers' })
  ).toBeInViewport();
  await page
    .locator('#phone-iban-and-card-numbers + p')
    .getByRole('link', { name: 'Try it' })
    .click();
  await expect(example(page).getByLabel('IBAN')).toBeVisible();
});

test.describe('a search that the server renders', () => {
  const search = async (request, q) =>
    (await request.get('/docs/search', { params: { q } })).text();

  test('forgives a slip, and finds the start of a word', async ({ request }) => {
    expect(await search(request, 'autosaev')).toContain('/docs/recipes#autosave');
    expect(await search(request, 'afterSucc')).toContain('/docs/reference#options');
  });

  test('says why it has no results, and keeps the query as text', async ({ request }) => {
    expect(await search(request, ' ')).toContain('Type what to search for');
    expect(await search(request, 'x'.repeat(101))).toContain('at most 100 characters');
    expect(await search(request, '<zzzzqq>')).toContain('Results for “&lt;zzzzqq>”: none');
  });
});

test('code is highlighted, and is the text of its block', async ({ page }) => {
  await open(page, '/docs/overview');
  const block = page.locator('article pre').first();
  expect(readFileSync('README.md', 'utf8')).toContain(await block.textContent());
  expect(await block.locator('[style*="light-dark"]').count()).toBeGreaterThan(10);
});

test('llms.txt leads to each page as text, and to all of them as one', async ({ request }) => {
  const list = await (await request.get('/llms.txt')).text();
  const [whole, ...pages] = await Promise.all(
    [...list.matchAll(/\]\((http[^)]+)\)/g)].map(async ([, url]) => (await request.get(url)).text())
  );
  expect(pages).toHaveLength(entries.length);
  for (const [index, text] of pages.entries()) {
    expect(text.split('\n')[0].replaceAll('`', '')).toBe(`# ${titleOf(entries[index].file)}`);
    expect(whole.includes(text)).toBe(true);
  }
  expect(whole).toContain('](/docs/rules#secrets)');
});

test('a page that the manual lacks is a 404', async ({ request }) => {
  for (const path of ['/docs/nothing', '/docs/nothing.md', '/docs/constructor'])
    expect((await request.get(path)).status()).toBe(404);
});
