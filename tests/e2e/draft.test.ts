import { expect, test } from '@playwright/test';
import { example, expectAccessible, hydrated, open } from '../support/page.js';

const box = (page, name) => example(page).getByRole('textbox', { name });
const storage = (page) => page.evaluate(() => sessionStorage.getItem('formwell:draft:bug-report'));

/** A new visit, as a reload is, but with none of the values that Firefox itself would restore. */
const revisit = (page) => open(page, `/draft?${Math.random()}`);

async function reload(page) {
  await page.reload();
  await hydrated(page);
}

for (const [name, comeBack] of Object.entries({ reload, revisit })) {
  test(`what a keyboard typed survives a ${name} straight after the last key, but for the secret`, async ({
    page
  }) => {
    const { keyboard } = page;
    const press = async (...keys) => {
      for (const key of keys) await keyboard.press(key);
    };
    await open(page, '/draft');
    await example(page).getByLabel('Show the code').press('Space');
    await press('Shift+Tab');
    await keyboard.type('hush');
    await press('Shift+Tab', 'Space', 'Tab');
    await keyboard.type('sample@example.com');
    await press('Shift+Tab', 'Shift+Tab', 'Enter');
    await box(page, 'Step 2').pressSequentially('Second');
    await box(page, 'What went wrong?').pressSequentially('It broke');
    await comeBack(page);

    await expect(box(page, 'What went wrong?')).toHaveValue('It broke');
    await expect(box(page, 'Step 2')).toHaveValue('Second');
    await expect(box(page, 'Email')).toHaveValue('sample@example.com');
    await expect(example(page).getByLabel('Support code')).toHaveValue('');
    expect(await storage(page)).not.toContain('hush');
  });
}

test('a failed submit keeps the draft and a success forgets it, with no violation', async ({
  page
}) => {
  await open(page, '/draft');
  await expectAccessible(page);
  await box(page, 'What went wrong?').pressSequentially('It broke');
  await page.keyboard.press('Enter');
  await expect(box(page, 'Step 1')).toBeFocused();
  await expect(box(page, 'Step 1')).toHaveAccessibleDescription('Step 1 is required');
  await expectAccessible(page);
  await expect.poll(() => storage(page)).toContain('It broke');

  await page.keyboard.type('First');
  await page.keyboard.press('Enter');
  await expect(example(page).getByRole('status')).toContainText('Sent');
  await revisit(page);
  await expect(box(page, 'What went wrong?')).toHaveValue('');
});

test('the draft outlasts a visit to another page, until it is discarded', async ({ page }) => {
  await open(page, '/draft');
  await box(page, 'What went wrong?').fill('It broke');
  await page.getByRole('link', { name: 'Languages' }).click();
  await expect(page).toHaveURL('/languages');
  await page.goBack();
  await expect(box(page, 'What went wrong?')).toHaveValue('It broke');
  await example(page).getByRole('button', { name: 'Discard draft' }).press('Enter');
  await revisit(page);
  await expect(box(page, 'What went wrong?')).toHaveValue('');
});

test('what is typed after a reload, but before hydration, wins over the draft', async ({
  page
}) => {
  await open(page, '/draft');
  await box(page, 'What went wrong?').fill('Older');
  await box(page, 'Step 1').fill('First');

  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/\.[jt]s(\?|$)/, (route) => held.then(() => route.continue()));
  await page.reload({ waitUntil: 'commit' });
  await box(page, 'What went wrong?').press('ControlOrMeta+a');
  await page.keyboard.type('Newer');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(page.locator('html')).not.toHaveAttribute('data-hydrated');
  release();
  await hydrated(page);
  await expect(box(page, 'Step 1')).toHaveValue('First');
  await expect(box(page, 'What went wrong?')).toHaveValue('Newer');
});

test('a native submit leaves without a question, and forgets the draft', async ({ page }) => {
  const dialogs = [];
  page.on('dialog', (dialog) => (dialogs.push(dialog.type()), dialog.accept()));
  await open(page, '/fixtures/leave-guard');
  await page.getByLabel('Note').pressSequentially('sent');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/note=sent/);
  await hydrated(page);
  await expect(page.getByLabel('Note')).toHaveValue('');
  expect(dialogs).toEqual([]);
});

test('leaving with an edit makes the browser ask', async ({ page }) => {
  await open(page, '/fixtures/leave-guard');
  await page.getByLabel('Note').click();
  await page.keyboard.type('unsent');
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.assign('/draft')));
  const dialog = await asked;
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();
  await expect(page.getByLabel('Note')).toHaveValue('unsent');
});

test('a removed row stays removed after a reload, whatever the browser itself restores', async ({
  page
}) => {
  await open(page, '/draft');
  await box(page, 'Step 1').pressSequentially('Removed');
  await example(page).getByRole('button', { name: 'Add a step' }).press('Enter');
  await box(page, 'Step 2').pressSequentially('Kept');
  await example(page).getByRole('button', { name: 'Remove step 1' }).press('Enter');
  await expect(box(page, 'Step 1')).toHaveValue('Kept');
  await reload(page);
  await expect(box(page, 'Step 1')).toHaveValue('Kept');
  await expect(box(page, 'Step 2')).toHaveCount(0);
});

test('with formAction each record keeps its own draft, until a save that redirects', async ({
  page
}) => {
  const title = page.getByLabel('Title');
  await open(page, '/fixtures/draft/1');
  await title.fill('First, edited');
  await page.getByRole('link', { name: 'Second' }).click();
  await expect(title).toHaveValue('Sample 2');
  await title.fill('Second, edited');
  await page.goBack();
  await expect(title).toHaveValue('First, edited');
  await title.press('Enter');
  await expect(page).toHaveURL('/fixtures/leave-guard');
  await expect
    .poll(() =>
      page.evaluate(() => Object.keys(sessionStorage).filter((key) => /record/.test(key)))
    )
    .toEqual(['formwell:draft:record-2']);
});
