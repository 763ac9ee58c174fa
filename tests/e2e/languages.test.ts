import { expect, test } from '@playwright/test';
import { example, expectAccessible, open } from '../support/page.js';

test('a keyboard alone switches language, which rewords errors and reads the amount again', async ({
  page
}) => {
  const { keyboard } = page;
  await open(page, '/languages');
  await expectAccessible(page);
  const language = example(page).getByLabel('Language');
  const amount = example(page).locator('[name=amount]');

  await language.focus();
  await keyboard.press('Tab');
  await keyboard.press('Tab');
  await keyboard.type('1.234,5');
  await keyboard.press('Enter');
  await expect(amount).toHaveAccessibleDescription('Amount must be a number, such as 1234.5');
  await expect(example(page).getByRole('link')).toHaveCount(2);
  await expectAccessible(page);

  await keyboard.press('Shift+Tab');
  await expect(language).toBeFocused();
  await keyboard.press('ArrowDown');
  await expect(example(page).getByRole('heading')).toHaveText('Es gibt ein Problem');
  await expect(example(page).getByRole('link')).toHaveText(['Empfänger ist ein Pflichtfeld']);
  await expect(language).toBeFocused();

  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await keyboard.type('Muster');
  await keyboard.press('Enter');
  await expect(example(page).getByRole('status')).toContainText('"amount":1234.5');
});

test('Arabic runs right to left, and takes its own digits', async ({ page }) => {
  await open(page, '/languages');
  await example(page).getByLabel('Language').selectOption('ar');
  const form = example(page).locator('form');
  await expect(form).toHaveAttribute('lang', 'ar');
  await expect(form).toHaveCSS('direction', 'rtl');
  await expectAccessible(page);

  await form.getByRole('button').press('Enter');
  await expect(form.getByRole('link').first()).toContainText('المستفيد');
  await expectAccessible(page);

  await form.getByRole('textbox', { name: 'المستفيد' }).fill('مثال');
  await form.getByRole('textbox', { name: 'المبلغ' }).fill('١٢٫٥');
  await page.keyboard.press('Enter');
  await expect(form.getByRole('status')).toContainText('"amount":12.5');
});
