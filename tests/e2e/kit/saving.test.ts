import { expect, test } from '@playwright/test';
import { hold, watchPosts } from '../../support/network.js';
import { example, open } from '../../support/page.js';

const status = (page) => example(page).locator('p[role=status]');
const follow = (page, name) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
const press = (page, name) => example(page).getByRole('button', { name, exact: true }).click();

test.describe('autosave', () => {
  const name = (page) => example(page).getByLabel('Display name');
  test.beforeEach(({ page }) => open(page, '/settings'));

  test('keeps what is typed during a save, with the focus, and saves that too', async ({
    page
  }) => {
    const posts = watchPosts(page);
    const saves = await hold(page, /settings$/);
    await name(page).fill('First');
    await saves.arrived;
    await expect(status(page)).toHaveText('Saving…');
    await name(page).pressSequentially(' and last');
    saves.release();
    await expect(status(page)).toHaveText('Saved');
    await expect(name(page)).toBeFocused();
    expect(posts).toHaveLength(2);
    await page.reload();
    await expect(name(page)).toHaveValue('First and last');
  });

  test('says that a save failed, and tries again', async ({ page }) => {
    let isDown = true;
    await page.route(/settings$/, (route) => (isDown ? route.abort() : route.continue()));
    await name(page).fill('Offline');
    await expect(status(page)).toHaveText('Could not save');
    isDown = false;
    await expect(status(page)).toHaveText('Saved');
    await expect(example(page)).not.toContainText('could not be sent');
    await expect(name(page)).toBeFocused();
  });

  test('keeps an edit that is typed back to the old value during a save', async ({ page }) => {
    const saves = await hold(page, /settings$/);
    await name(page).fill('Other');
    await saves.arrived;
    await name(page).fill('Sample');
    saves.release();
    await expect(status(page)).toHaveText('Saved');
    await expect(name(page)).toHaveValue('Sample');
    await page.reload();
    await expect(name(page)).toHaveValue('Sample');
  });

  test('saves before a link or Back leaves, and asks when it cannot', async ({ page }) => {
    const questions = [];
    page.on('dialog', (dialog) =>
      questions.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss()
    );
    await name(page).fill('By link');
    await follow(page, 'Upload');
    await expect(page).toHaveURL('/upload');
    await follow(page, 'Autosave');
    await expect(name(page)).toHaveValue('By link');

    await name(page).fill('By Back');
    await page.evaluate(() => history.back());
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Upload');
    await follow(page, 'Autosave');
    await expect(name(page)).toHaveValue('By Back');
    expect(questions).toEqual([]);

    await name(page).fill('');
    await follow(page, 'Upload');
    await expect.poll(() => questions.length).toBe(1);
    await expect(page).toHaveURL('/settings');
    await follow(page, 'Upload');
    await expect(page).toHaveURL('/upload');
  });
});

test.describe('confirmLeave as a function', () => {
  const note = (page) => example(page).getByRole('textbox', { name: 'Note' });
  test.beforeEach(async ({ page }) => {
    await open(page, '/sign-in');
    await follow(page, 'Unsaved changes');
    await note(page).fill('Unsaved');
  });

  for (const [way, leave, heading] of [
    ['a link', (page) => follow(page, 'Upload'), 'Upload'],
    ['Back', (page) => page.evaluate(() => history.back()), 'Sign-in']
  ]) {
    test(`holds ${way} until the page's dialog answers`, async ({ page }) => {
      await leave(page);
      // The answer comes with the `close` event, which can be a frame later than the click.
      const answer = await page.locator('dialog').evaluateHandle((dialog) => ({
        given: new Promise((resolve) => dialog.addEventListener('close', () => resolve(0)))
      }));
      await press(page, 'Stay');
      await answer.evaluate(({ given }) => given);
      await expect(page).toHaveURL('/unsaved');
      await expect(note(page)).toHaveValue('Unsaved');
      await leave(page);
      await press(page, 'Leave');
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading);
    });
  }

  test('goes back one page, however often Back is pressed while it asks', async ({ page }) => {
    await page.evaluate(() => history.back());
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.evaluate(() => {
      history.back();
      // The first event is the press, and the second its undoing.
      let events = 0;
      return new Promise((undone) => addEventListener('popstate', () => ++events > 1 && undone(0)));
    });
    await press(page, 'Leave');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign-in');
  });

  test('lets a link out of the app go with no second question', async ({ page }) => {
    await page.evaluate(() =>
      document
        .querySelector('main')
        .insertAdjacentHTML('afterbegin', '<a rel="external" href="/fixtures/echo">Out</a>')
    );
    await page.getByRole('link', { name: 'Out', exact: true }).click();
    await press(page, 'Leave');
    await expect(page.locator('body')).toHaveText('GET null');
  });

  test("does not ask after a success through the form's own onSubmit", async ({ page }) => {
    // The demo's submit is a timer, which could end before a busy machine has looked.
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await press(page, 'Publish');
    await expect(example(page).getByRole('button', { name: 'Publishing…' })).toBeVisible();
    await page.clock.resume();
    await expect(status(page)).toHaveText('Published.');
    await follow(page, 'Upload');
    await expect(page).toHaveURL('/upload');
  });
});
