import { expect, test, type Page } from '@playwright/test';
import { retype, tabTo } from '../../support/keyboard.js';
import { example, expectAccessible, open } from '../../support/page.js';

const button = (page: Page, name: string) => example(page).getByRole('button', { name });
const items = (page: Page) => example(page).getByLabel('Item');
const line = (page: Page, number: number) =>
  example(page).getByRole('group', { name: `Line ${number}` });

test.beforeEach(({ page }) => open(page, '/invoice'));

test('lines are added, reordered, removed and saved with the keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  await expect(example(page)).toContainText('Total: €914.00');
  await tabTo(button(page, 'Add a line'));
  await keyboard.press('Enter');
  await expect(items(page).nth(2)).toBeFocused();
  await keyboard.type('Domain');
  await keyboard.press('Tab');
  await keyboard.press('Tab');
  await keyboard.type('7.05');
  await expect(example(page)).toContainText('Total: €921.05');

  await tabTo(button(page, 'Move line 3 up'));
  await keyboard.press('Enter');
  await expect(button(page, 'Move line 2 up')).toBeFocused();
  await keyboard.press('Enter');
  await expect(items(page).first()).toBeFocused();

  await tabTo(button(page, 'Remove line 2'));
  await keyboard.press('Enter');
  await expect(items(page).nth(1)).toBeFocused();
  await expect(example(page)).toContainText('Total: €121.05');
  await keyboard.press('Enter');
  await expect(example(page).getByRole('status')).toHaveText('Saved: 1 × Domain, 12 × Hosting.');
});

test('a message moves with its line, and the summary leads there', async ({ page }) => {
  await retype(line(page, 2).getByLabel('Quantity'), '0');
  await button(page, 'Move line 2 up').click();
  const quantity = line(page, 1).getByLabel('Quantity');
  await expect(quantity).toHaveAccessibleDescription('Quantity must be at least 1');
  await expect(line(page, 2).getByLabel('Quantity')).toHaveAccessibleDescription('');

  await button(page, 'Save').click();
  await expect(example(page).getByRole('group', { name: 'There is a problem' })).toBeFocused();
  await expectAccessible(page);
  await tabTo(example(page).getByRole('link'));
  await page.keyboard.press('Enter');
  await expect(quantity).toBeFocused();
});

test('an invoice needs a line, and a reset brings its lines back', async ({ page }) => {
  await button(page, 'Remove line 1').press('Enter');
  await button(page, 'Remove line 1').press('Enter');
  await expect(button(page, 'Add a line')).toBeFocused();
  await expect(example(page).getByText('Add at least one line')).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Undo changes').press('Enter');
  await expect(items(page).nth(1)).toHaveValue('Hosting');
  await expect(example(page)).toContainText('Total: €914.00');
  await expect(example(page).getByText('Add at least one line')).toBeHidden();
});
