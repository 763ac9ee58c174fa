import { expect, test, type Page } from '@playwright/test';
import { blockScripts, hold } from '../../support/network.js';
import { example, hydrated, open } from '../../support/page.js';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';
const photo = { name: 'pixel.png', mimeType: 'image/png', buffer: Buffer.from(PIXEL, 'base64') };

function editorOn(page: Page) {
  const form = example(page);
  return {
    form,
    name: form.getByLabel('Name'),
    category: form.getByLabel('Category'),
    price: form.getByLabel('Price'),
    notes: form.getByLabel('Notes'),
    listed: form.getByLabel('Listed'),
    save: () => form.getByRole('button', { name: 'Save' }).click(),
    follow: (name: string) => form.getByRole('link', { name }).click()
  };
}

/** Answers the page's questions, and lists them. */
function answerDialogs(page: Page, ...answers: boolean[]): string[] {
  const asked: string[] = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.message());
    return answers.shift() ? dialog.accept() : dialog.dismiss();
  });
  return asked;
}

for (const scripts of [true, false]) {
  test.describe(scripts ? 'with JavaScript' : 'without JavaScript', () => {
    test.beforeEach(async ({ page }) => {
      if (!scripts) await blockScripts(page);
      await (scripts ? open(page, '/edit') : page.goto('/edit'));
    });

    test('a record is saved with its photo, and a second save changes nothing', async ({
      page
    }) => {
      const editor = editorOn(page);
      await editor.name.fill('  Sample pot ');
      await editor.price.clear();
      await editor.price.pressSequentially('7.05');
      await editor.listed.uncheck();
      await editor.form.getByLabel('Photo').setInputFiles(photo);

      for (let count = 0; count < 2; count++) {
        const answered = page.waitForResponse((response) => response.request().method() === 'POST');
        await editor.save();
        await answered;
        await expect(editor.form.getByText('Saved.')).toBeVisible();
        await expect(editor.form.getByRole('img')).toHaveAttribute(
          'src',
          `data:image/png;base64,${PIXEL}`
        );
        await expect(editor.form.getByRole('link').first()).toHaveText('Sample pot');
        await expect(editor.name).toHaveValue('Sample pot');
        await expect(editor.category).toHaveValue('kitchen');
        await expect(editor.price).toHaveValue('7.05');
        await expect(editor.notes).toHaveValue('Holds 1 l.');
        await expect(editor.listed).not.toBeChecked();
      }
    });

    test('a refused file leaves every other edit in place', async ({ page }) => {
      const editor = editorOn(page);
      await editor.category.selectOption('office');
      await editor.notes.fill('Two\nlines </textarea>');
      await editor.listed.uncheck();
      await editor.form
        .getByLabel('Photo')
        .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
      await editor.save();
      await expect(editor.form.getByRole('link', { name: 'Photo must be a PNG' })).toBeVisible();
      await expect(editor.category).toHaveValue('office');
      await expect(editor.notes).toHaveValue('Two\nlines </textarea>');
      await expect(editor.listed).not.toBeChecked();
    });

    test('a link to another record carries nothing over', async ({ page }) => {
      answerDialogs(page, true);
      const editor = editorOn(page);
      await editor.name.fill('x'.repeat(61));
      await editor.form.getByLabel('Photo').setInputFiles(photo);
      await editor.save();
      await expect(editor.name).toHaveAttribute('aria-invalid', 'true');

      await editor.follow('Sample spade');
      await expect(editor.name).toHaveValue('Sample spade');
      await expect(editor.category).toHaveValue('garden');
      await expect(editor.price).toHaveValue('18');
      await expect(editor.notes).toHaveValue('');
      await expect(editor.listed).not.toBeChecked();
      await expect(editor.form.getByLabel('Photo')).toHaveValue('');
      await expect(editor.form.locator('[aria-invalid]')).toHaveCount(0);
      await expect(editor.form.getByText('must have')).toHaveCount(0);
    });
  });
}

test('leaving asks only while there are edits that were not saved', async ({ page }) => {
  await open(page, '/edit/1');
  const asked = answerDialogs(page, false);
  const editor = editorOn(page);
  await editor.follow('Sample lamp');
  await expect(editor.name).toHaveValue('Sample lamp');

  await editor.name.fill('Sample torch');
  await editor.follow('Sample spade');
  await expect.poll(() => asked).toEqual(['Leave this page and discard your changes?']);
  await expect(editor.name).toHaveValue('Sample torch');

  await editor.save();
  await expect(editor.form.getByText('Saved.')).toBeVisible();
  await editor.follow('Sample spade');
  await expect(editor.name).toHaveValue('Sample spade');
  expect(asked).toHaveLength(1);
});

test('what was entered before hydration stays, and counts as an edit', async ({ page }) => {
  const scripts = await hold(page, /\.js(\?|$)/);
  await page.goto('/edit/1', { waitUntil: 'commit' });
  const editor = editorOn(page);
  await editor.name.fill('Early');
  await editor.category.selectOption('office');
  await editor.notes.fill('Typed first');
  await editor.listed.uncheck();
  scripts.release();
  await hydrated(page);

  const asked = answerDialogs(page, false);
  await editor.follow('Sample spade');
  await expect.poll(() => asked).toHaveLength(1);
  await expect(editor.name).toHaveValue('Early');
  await expect(editor.category).toHaveValue('office');
  await expect(editor.price).toHaveValue('24.5');
  await expect(editor.notes).toHaveValue('Typed first');
  await expect(editor.listed).not.toBeChecked();
});

test('a number is left alone while it is typed key by key', async ({ page }) => {
  await open(page, '/edit/1');
  const { price } = editorOn(page);
  await price.clear();
  await price.pressSequentially('7.050');
  await expect(price).toHaveValue('7.050');
});
