import { expect, test } from '@playwright/test';
import { hold, watchPosts } from '../../support/network.js';
import { open } from '../../support/page.js';
import { partsOf, PATH } from './action-fixture.js';

test.beforeEach(({ page }) => open(page, PATH));

test('a success refreshes the page data, and leaves the values and the focus', async ({ page }) => {
  const note = partsOf(page, 'Note');
  const loaded = await page.getByTestId('loaded').innerText();
  await note.title.fill('Plans');
  await note.title.press('Enter');
  await expect(page.getByTestId('done')).toHaveText('Saved Plans');
  await expect(note.form).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByTestId('loaded')).not.toHaveText(loaded);
  await expect(note.title).toHaveValue('Plans');
  await expect(note.title).toBeFocused();
});

test('saving twice with no change makes the same post twice', async ({ page }) => {
  await page.evaluate(() => {
    const { fetch } = window;
    const bodies = ((window as { bodies?: string[] }).bodies = [] as string[]);
    window.fetch = (url, init) => (init?.body && bodies.push(`${init.body}`), fetch(url, init));
  });
  const note = partsOf(page, 'Note');
  await note.title.fill('Plans');
  await note.form.getByLabel('PIN').fill('4711');
  for (let count = 0; count < 2; count++) {
    await note.press('Save');
    await expect(note.form).toHaveAttribute('aria-busy', 'false');
  }
  const body = 'title=Plans&body=&pin=4711&id=1';
  expect(await page.evaluate('window.bodies')).toEqual([body, body]);
});

test('reset: true clears the form after a success, and shows no error', async ({ page }) => {
  const newsletter = partsOf(page, 'Newsletter');
  await newsletter.title.fill('Weekly');
  await newsletter.title.press('Enter');
  await expect(newsletter.title).toHaveValue('');
  await expect(page.getByTestId('done')).toHaveText('Subscribed to Weekly');
  await page.getByTestId('loaded').click();
  await expect(newsletter.errors).toBeEmpty();
});

test('reset: true spares what was typed while the post was on its way', async ({ page }) => {
  const newsletter = partsOf(page, 'Newsletter');
  const post = await hold(page, /subscribe$/);
  await newsletter.title.fill('Week');
  await newsletter.title.press('Enter');
  await post.arrived;
  await page.keyboard.type('end');
  post.release();
  await expect(newsletter.form).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByTestId('done')).toHaveText('Subscribed to Week');
  await expect(newsletter.title).toHaveValue('Weekend');
});

test('values and submitting hold until a redirect to a slow page ends', async ({ page }) => {
  const note = partsOf(page, 'Note');
  const load = await hold(page, /done\/__data/);
  const posts = watchPosts(page);
  await note.title.fill('Plans');
  await note.press('Publish');
  await load.arrived;
  await note.title.press('Enter');
  await expect(note.form).toHaveAttribute('aria-busy', 'true');
  await expect(note.title).toHaveValue('Plans');

  load.release();
  await expect(page.getByRole('heading')).toHaveText('Done');
  expect(posts).toHaveLength(1);
});

test('a redirect may lead to another origin', async ({ page }) => {
  const note = partsOf(page, 'Note');
  await note.title.fill('Plans');
  await note.press('Export');
  await expect(page.locator('body')).toHaveText('GET null');
});

test('a button with formmethod="get" is checked, then left to the browser', async ({ page }) => {
  const note = partsOf(page, 'Note');
  await note.press('Preview');
  await expect(note.errors).toHaveText('Title is required');
  await note.title.fill('Plans');
  await note.press('Preview');
  await expect(page.locator('body')).toHaveText('GET ?title=Plans&body=&pin=&view=print&id=1 null');
});

test('the post holds the values and files of earlier steps', async ({ page }) => {
  const { form, press } = partsOf(page, 'Application');
  await form.getByLabel('Applicant').fill('Sample');
  await form
    .getByLabel('Letter')
    .setInputFiles({ name: 'letter.txt', mimeType: 'text/plain', buffer: Buffer.from('Hello') });
  await press('Continue');
  await form.getByLabel('City').fill('Oslo');
  await press('Continue');
  await expect(page.getByTestId('done')).toHaveText('Sample in Oslo wrote: Hello');
});
