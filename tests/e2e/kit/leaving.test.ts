import { expect, test, type Page } from '@playwright/test';
import { watchPosts } from '../../support/network.js';
import { hydrated, open } from '../../support/page.js';

const PATH = '/fixtures/leaving';

const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
const storedDraft = (page: Page) =>
  page.evaluate(() => sessionStorage.getItem('formwell:draft:order'));

test.beforeEach(({ page }) => open(page, PATH));

test('a button with a formtarget is checked, then posts to that target', async ({ page }) => {
  await press(page, 'Preview');
  await expect(page.getByLabel('Item')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Item').fill('Tea');
  await press(page, 'Preview');
  await expect(page.frameLocator('iframe').locator('body')).toHaveText(/^POST.* item=Tea$/);
  await expect(page.getByLabel('Item')).toHaveValue('Tea');
});

test('a button with formmethod="dialog" is checked, then only closes its dialog', async ({
  page
}) => {
  const posts = watchPosts(page);
  await press(page, 'Close');
  await expect(page.getByLabel('Reason')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Reason').fill('Late');
  await press(page, 'Close');
  await expect(page.locator('dialog')).toBeHidden();
  await expect(page.locator('dialog')).toHaveJSProperty('returnValue', 'kept');
  expect(posts).toEqual([]);
});

test("confirmLeave asks the page's own question, and heeds the answer", async ({ page }) => {
  const questions: string[] = [];
  page.on('dialog', (dialog) =>
    questions.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss()
  );
  await page.getByLabel('Item').fill('Tea');
  await page.getByRole('link', { name: 'Away' }).click();
  await expect(page.getByLabel('Item')).toHaveValue('Tea');
  await page.getByRole('link', { name: 'Away' }).click();
  await expect(page.getByRole('heading')).toHaveText('Done');
  expect(questions).toEqual(['Drop this order?', 'Drop this order?']);
});

test('a form with no method warns, in development alone', async ({ page }) => {
  const warnings: string[] = [];
  page.on('console', (line) => line.text().includes('method="POST"') && warnings.push(line.text()));
  await open(page, PATH);
  const isDevelopment = (await page.request.get('/@vite/client')).ok();
  expect(warnings).toHaveLength(isDevelopment ? 1 : 0);
});

test('a redirect out of the app forgets the draft', async ({ page }) => {
  await page.getByLabel('Item').fill('Tea');
  await expect.poll(() => storedDraft(page)).toContain('Tea');
  await press(page, 'Pay');
  await expect(page.locator('body')).toHaveText('GET null');
  await page.goto(PATH);
  await hydrated(page);
  expect(await storedDraft(page)).toBe(null);
  await expect(page.getByLabel('Item')).toHaveValue('');
});

test('the draft has gone before the browser leaves, while the submit holds', async ({ page }) => {
  await page.getByLabel('Item').fill('Tea');
  await expect.poll(() => storedDraft(page)).toContain('Tea');
  await page.evaluate(() =>
    addEventListener('beforeunload', () => {
      const busy = document.querySelector('form')!.getAttribute('aria-busy');
      localStorage.setItem('leaving', `${busy} ${sessionStorage.getItem('formwell:draft:order')}`);
    })
  );
  await press(page, 'Pay');
  await expect(page.locator('body')).toHaveText('GET null');
  await page.goto('/fixtures/echo');
  expect(await page.evaluate(() => localStorage.getItem('leaving'))).toBe('true null');
});

test('a redirect to a download ends the submit, and the next one works', async ({ page }) => {
  const form = page.getByRole('form', { name: 'Order' });
  await page.getByLabel('Item').fill('Tea');
  await press(page, 'Report');
  await expect(form.getByRole('status')).toHaveText('Sent', { timeout: 30_000 });

  const answered = page.waitForResponse(/save$/);
  await press(page, 'Save');
  await answered;
  await expect(form).toHaveAttribute('aria-busy', 'false');
});
