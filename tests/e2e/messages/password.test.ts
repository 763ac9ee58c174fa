import { expect, test } from '@playwright/test';
import { example, expectAccessible, open } from '../../support/page.js';

const passwordOf = (page) => example(page).getByLabel('Password', { exact: true });

test.beforeEach(({ page }) => open(page, '/password'));

test('axe finds nothing before or after a failed submit', async ({ page }) => {
  test.slow();
  await expectAccessible(page);
  await passwordOf(page).fill('1234');
  await passwordOf(page).press('Enter');
  await expect(example(page).getByLabel('Username')).toBeFocused();
  await expectAccessible(page);
});

test('the checklist, the warning and the meter follow the keyboard', async ({ page }) => {
  const form = example(page);
  const met = form.getByRole('listitem').filter({ has: page.getByRole('img', { name: /^Met/ }) });
  await expect(met).toHaveCount(0);

  await form.getByLabel('Username').pressSequentially('sample');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Sample 1234');
  await expect(met).toHaveText([/A digit/]);
  await expect(passwordOf(page)).toHaveAccessibleDescription(/easy to guess/);

  await passwordOf(page).selectText();
  await page.keyboard.type('ab');
  await expect(form.getByRole('meter')).toHaveAccessibleName('Strength: Weak');
  await page.keyboard.type(' quiet harbour 1234');
  await expect(met).toHaveCount(3);
  await expect(form.getByRole('meter')).toHaveAccessibleName('Strength: Strong');
  await page.keyboard.press('Enter');
  await expect(form.getByRole('status')).toHaveText('That password would do.');
  await expect(page.locator('[data-inspector]')).not.toContainText('harbour');
});
