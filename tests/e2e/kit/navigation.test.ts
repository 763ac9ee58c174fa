import { expect, test } from '@playwright/test';
import { hold } from '../../support/network.js';
import { open } from '../../support/page.js';
import { partsOf, PATH, SAVE } from './action-fixture.js';

test.beforeEach(({ page }) => open(page, PATH));

for (const [link, url, what, left] of [
  ['Other part', /other$/, 'another path resets a form', ''],
  ['Other id', /id=2$/, 'another id value resets a form', ''],
  ['Other tab', /tab=2$/, 'another query alone leaves a form as it is', 'ab']
] as const) {
  test(`${what}, and one whose key stays keeps its input`, async ({ page }) => {
    const note = partsOf(page, 'Note');
    const newsletter = partsOf(page, 'Newsletter');
    const loaded = await page.getByTestId('loaded').innerText();
    await note.title.fill('ab');
    await newsletter.title.fill('Weekly');
    await expect(note.errors).not.toBeEmpty();

    await page.getByRole('link', { name: link }).click();
    await expect(page).toHaveURL(url);
    if (!left) await expect(page.getByTestId('loaded')).not.toHaveText(loaded);
    await expect(note.title).toHaveValue(left);
    await expect(note.errors).toHaveText(left && 'Title must have at least 3 characters');
    await expect(newsletter.title).toHaveValue('Weekly');
  });
}

test('a late answer about one record does not reach the next', async ({ page }) => {
  const note = partsOf(page, 'Note');
  const post = await hold(page, SAVE);
  await note.title.fill('taken');
  await note.press('Save');
  await post.arrived;
  await page.getByRole('link', { name: 'Other id' }).click();
  await expect(note.form).toHaveAttribute('aria-busy', 'false');
  await expect(note.alert).toBeEmpty();

  const answered = page.waitForResponse(SAVE);
  post.release();
  await answered;
  await partsOf(page, 'Newsletter').title.fill('Weekly');
  await partsOf(page, 'Newsletter').press('Subscribe');
  await expect(page.getByTestId('done')).toHaveText('Subscribed to Weekly');
  await expect(note.errors).toBeEmpty();
});

for (const [button, action] of [
  ['Save', SAVE],
  ['Export', /export$/]
] as const) {
  test(`the answer to ${button} does not undo a navigation begun since`, async ({ page }) => {
    const note = partsOf(page, 'Note');
    const post = await hold(page, action);
    const load = await hold(page, /done\/__data/);
    await note.title.fill('Plans');
    await note.press(button);
    await page.getByRole('link', { name: 'Away' }).click();
    await load.arrived;

    const answered = page.waitForResponse(action);
    post.release();
    await answered;
    await expect(note.form).toHaveAttribute('aria-busy', 'true');
    load.release();
    await expect(page.getByRole('heading')).toHaveText('Done');
  });
}
