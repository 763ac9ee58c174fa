import { expect, test } from '@playwright/test';
import { blockScripts, watchPosts } from '../../support/network.js';
import { hydrated, open } from '../../support/page.js';
import { partsOf, PATH } from './action-fixture.js';

for (const scripts of [true, false]) {
  test.describe(scripts ? 'with JavaScript' : 'without JavaScript', () => {
    test.beforeEach(async ({ page }) => {
      if (scripts) return open(page, PATH);
      await blockScripts(page);
      await page.goto(PATH);
    });

    test('each of two forms gets only its own reply', async ({ page }) => {
      const posts = watchPosts(page);
      const note = partsOf(page, 'Note');
      const newsletter = partsOf(page, 'Newsletter');
      await note.title.fill('taken');
      await note.press('Save');
      await expect(note.errors).toHaveText('That title is in use');
      await expect(note.title).toHaveValue('taken');
      await expect(note.title).toHaveAttribute('aria-invalid', 'true');
      await expect(newsletter.errors).toBeEmpty();
      await expect(newsletter.title).toHaveValue('');

      await newsletter.title.fill('Weekly');
      await newsletter.press('Subscribe');
      await expect(page.getByTestId('done')).toHaveText('Subscribed to Weekly');
      await expect(newsletter.title).toHaveValue('');
      await expect(note.title).toHaveValue(scripts ? 'taken' : '');
      expect(posts.map((post) => post.isNavigationRequest())).toEqual([!scripts, !scripts]);
    });

    test('a rule and a form error have the same words', async ({ page }) => {
      const note = partsOf(page, 'Note');
      const text = '"><b>Too long for a body</b>';
      await note.title.fill('closed');
      await note.form.getByLabel('Body').fill(text);
      await note.press('Save');
      await expect(note.errors).toHaveText('Body must have at most 20 characters');
      await expect(note.form.getByLabel('Body')).toHaveValue(text);

      await note.form.getByLabel('Body').clear();
      await note.press('Save');
      await expect(note.alert).toHaveText('Notes are closed');
    });
  });
}

test('a reply that the server rendered survives hydration, and a reset clears it', async ({
  page
}) => {
  await blockScripts(page);
  await page.goto(PATH);
  const note = partsOf(page, 'Note');
  await note.title.fill('taken');
  await page.unrouteAll();
  await note.press('Save');
  await hydrated(page);
  await expect(note.errors).toHaveText('That title is in use');
  await expect(note.title).toHaveValue('taken');

  await note.press('Clear');
  await expect(note.errors).toBeEmpty();
  await expect(note.title).toHaveValue('');
  await expect(note.title).not.toHaveAttribute('aria-invalid');
});

test('the server renders no secret, and nothing of one request in the next', async ({
  request,
  baseURL
}) => {
  const posted = await request.post(`${PATH}?/save`, {
    form: { title: 'taken', body: 'First visitor', pin: 'hush-hush' },
    headers: { accept: 'text/html', origin: baseURL! }
  });
  expect(posted.status()).toBe(409);
  expect(await posted.text()).toContain('value="First visitor"');
  expect(await posted.text()).not.toContain('hush-hush');

  const next = await (await request.get(PATH)).text();
  expect(next).toContain('name="body"');
  expect(next).not.toMatch(/First visitor|in use|aria-invalid="true"/);
});
