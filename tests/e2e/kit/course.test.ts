import { expect, test } from '@playwright/test';
import { retype } from '../../support/keyboard.js';
import { blockScripts, hold, watchPosts } from '../../support/network.js';
import { example, expectAccessible, open, record } from '../../support/page.js';

const FILE = { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.alloc(200_000, 'a') };
const press = (page, name) => example(page).getByRole('button', { name, exact: true }).click();
const status = (page) => example(page).locator('p[role=status]');

test('sign-in posts JSON whatever the address says, and shows only the field error', async ({
  page
}) => {
  await open(page, '/sign-in?_method=GET');
  const posts = watchPosts(page);
  const password = example(page).getByLabel('Password');
  await example(page).getByLabel('Email').fill(' sample@example.com ');
  await password.fill('open barley');
  await password.press('Enter');
  await expect(password).toHaveAccessibleDescription('That password is wrong');
  await expect(example(page)).not.toContainText('could not be sent');
  expect(posts[0].headers()['content-type']).toBe('application/json');

  await password.fill('open sesame');
  await password.press('Enter');
  await expect(status(page)).toHaveText('You are signed in.');
  await password.press('x');
  await expect(status(page)).toBeEmpty();
});

test('an upload shows its progress, then its result, and starts afresh', async ({ page }) => {
  await open(page, '/upload');
  await example(page).getByLabel('File').setInputFiles(FILE);
  await example(page).getByLabel('Caption').fill('Notes');
  const positions = await record(example(page), (part) => {
    const bar = part.querySelector('progress');
    return bar?.checkVisibility({ visibilityProperty: true }) && bar.position;
  });
  await press(page, 'Upload');
  await expect(status(page)).toHaveText('Received notes.txt, 200000 bytes.');
  expect(await positions()).toContain(1);
  await expect(example(page).getByRole('progressbar')).toBeHidden();
  await expect(example(page).getByLabel('Caption')).toHaveValue('');
});

test('Cancel aborts an upload, keeps the values, and shows no error', async ({ page }) => {
  await open(page, '/upload');
  await example(page).getByLabel('File').setInputFiles(FILE);
  const upload = await hold(page, /upload$/);
  const aborted = page.waitForEvent('requestfailed');
  await press(page, 'Upload');
  await upload.arrived;
  await press(page, 'Cancel');
  // Firefox tells of the abort only once the request is no longer held.
  upload.release();
  await aborted;
  await expect(example(page).getByRole('progressbar')).toBeHidden();
  await expect(example(page)).not.toContainText(/Received|could not/);
  await press(page, 'Upload');
  await expect(status(page)).toContainText('Received notes.txt');
});

test('the result is there without JavaScript, and stays when the page hydrates', async ({
  page
}) => {
  await blockScripts(page);
  await page.goto('/upload');
  await example(page).getByLabel('File').setInputFiles(FILE);
  await page.unrouteAll();
  const scripts = await hold(page, /\.js(\?|$)/);
  await example(page).getByRole('button', { name: 'Upload' }).click({ noWaitAfter: true });
  await expect(status(page)).toContainText('Received notes.txt');
  scripts.release();
  await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
  await expect(status(page)).toContainText('Received notes.txt');
});

test('a dialog stays open for an error, and closes on Cancel and on a success', async ({
  page
}) => {
  await open(page, '/dialog');
  const dialog = page.getByRole('dialog');
  const name = dialog.getByLabel('Name');
  await press(page, 'New folder');
  await name.fill('Inbox');
  await name.press('Enter');
  await expect(name).toHaveAccessibleDescription('That folder exists already');
  await expectAccessible(page);
  await name.fill('Dropped');
  await press(page, 'Cancel');
  await expect(dialog).toBeHidden();

  await press(page, 'New folder');
  await expect(name).toHaveValue('');
  await name.fill('Sent');
  await name.press('Enter');
  await expect(dialog).toBeHidden();
  await expect(status(page)).toHaveText('Folders: Inbox, Sent');
  await expect(page.getByRole('button', { name: 'New folder' })).toBeFocused();
});

test('a computed total is sent but is no edit, rows swap, and a save commits', async ({ page }) => {
  await open(page, '/totals');
  const km = example(page).getByLabel('Kilometres').first();
  await retype(km, '500');
  await expect(status(page)).toHaveText('Edited');
  await retype(km, '465');
  await expect(status(page)).toBeEmpty();

  await press(page, 'Swap the legs');
  await expect(example(page).getByRole('textbox').first()).toHaveValue('Turin');
  await retype(km, '300');
  await press(page, 'Save');
  await expect(status(page)).toHaveText('Saved a trip of 765 km.');
  await retype(km, '1');
  await retype(km, '300');
  await expect(status(page)).toBeEmpty();
});

test('a reply that echoes markup shows it as text, on first load too', async ({ page }) => {
  await blockScripts(page);
  await page.goto('/fixtures/untrusted');
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Forge' }).click();
  await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
  await expect(page.getByTestId('posted')).toHaveText('<b>forged</b>');
  await expect
    .poll(() => page.evaluate(() => sessionStorage.getItem('formwell:draft:untrusted')))
    .toContain('forged');

  await open(page, '/fixtures/untrusted?text=<b>linked</b>');
  await expect(page.getByTestId('linked')).toHaveText('<b>linked</b>');
  // A draft must not make it the person's own.
  await expect(page.getByTestId('posted')).toHaveText('<b>forged</b>');
});
