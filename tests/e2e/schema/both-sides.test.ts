import { expect, test, type Page } from '@playwright/test';
import { blockScripts, hold, watchPosts } from '../../support/network.js';
import { hydrated, open } from '../../support/page.js';

const PATH = '/fixtures/schema';
const submit = (page: Page) => page.getByRole('button', { name: 'Submit' }).click();
const saved = async (page: Page) => JSON.parse(await page.getByTestId('saved').innerText());
const textbox = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

for (const scripts of [true, false]) {
  test(`a schema form posts to its action ${scripts ? 'with' : 'without'} JavaScript`, async ({
    page
  }) => {
    if (!scripts) await blockScripts(page);
    await (scripts ? open(page, PATH) : page.goto(PATH));
    const posts = watchPosts(page);
    await textbox(page, 'Full name').fill('taken');
    await textbox(page, 'Age').fill('17');
    await textbox(page, 'Bio').fill('Two\nlines');
    await page.getByLabel('News').uncheck();
    await page.getByLabel('Monday').uncheck();
    await page.getByLabel('Rank').selectOption('Tenured');
    await submit(page);

    await expect(page.getByRole('link')).toHaveText([
      'Age must be at least 18',
      'Year is required'
    ]);
    await page.getByRole('link', { name: 'Year' }).click();
    await expect(textbox(page, 'Year')).toBeFocused();
    await textbox(page, 'Year').fill('2001');
    await textbox(page, 'Age').fill('18');
    await submit(page);

    await expect(page.getByRole('link')).toHaveText(['Already in use']);
    await textbox(page, 'Full name').fill('Sample');
    await submit(page);
    expect(await saved(page)).toEqual({
      name: 'Sample',
      age: 18,
      bio: 'Two\nlines',
      news: false,
      seen: '2030-01-02T03:04:05Z',
      rows: [{ count: 1 }],
      rank: 'tenured',
      year: 2001
    });
    expect(posts.map((post) => post.isNavigationRequest())).toEqual(
      scripts ? [false, false] : [true, true, true]
    );
  });
}

test('what is entered before hydration stays', async ({ page }) => {
  const scripts = await hold(page, /\.(js|ts|svelte)(\?|$)/);
  await page.goto(PATH, { waitUntil: 'commit' });
  await textbox(page, 'Full name').fill('Early');
  await textbox(page, 'Bio').fill('Typed early');
  await textbox(page, 'Seen').fill('2031-01-01T00:00:00Z');
  await page.getByLabel('News').uncheck();
  await page.getByLabel('Tuesday').check();
  await page.getByLabel('Rank').selectOption('Adjunct');
  scripts.release();
  await hydrated(page);
  await submit(page);
  expect(await saved(page)).toMatchObject({
    name: 'Early',
    bio: 'Typed early',
    seen: '2031-01-01T00:00:00Z',
    news: false,
    days: ['monday', 'tuesday'],
    rank: 'adjunct'
  });
});

test('a date or a time that is half typed fails, rather than being left out', async ({ page }) => {
  await open(page, PATH);
  await textbox(page, 'Full name').fill('Sample');
  await page.getByLabel('Seen').fill('');
  for (const label of ['Born', 'Seen']) {
    await page.getByLabel(label).focus();
    await page.keyboard.type('11');
  }
  await submit(page);
  await expect(page.getByRole('link')).toHaveText([/^Born/, /^Seen/]);
});

test.describe('in another time zone than the server’s', () => {
  test.use({ timezoneId: 'America/St_Johns' });

  test('a moment shows by the local clock, and is posted with its offset', async ({ page }) => {
    await open(page, PATH);
    await expect(page.getByLabel('Seen')).toHaveValue('2030-01-01T23:34:05');
    await textbox(page, 'Full name').fill('Sample');
    await page.getByLabel('Seen').fill('2030-07-01T09:00');
    await submit(page);
    expect((await saved(page)).seen).toBe('2030-07-01T09:00:00-02:30');
  });
});
