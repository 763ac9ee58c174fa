import { expect, test } from '@playwright/test';
import { open } from '../../support/page.js';

// A search by role or by label would work out the name of every input.
const bin = (page, name) => page.locator(`[name="stock.${name}"]`);

test.beforeEach(({ page }) => open(page, '/large'));

test('typing in one of 2,000 fields changes nothing around the others', async ({ page }) => {
  await expect(page.locator('form input')).toHaveCount(2000);
  const input = bin(page, '20.0');
  await input.focus();
  const strays = await input.evaluateHandle((input) => {
    const cell = input.closest('div');
    const strays = [];
    new MutationObserver((records) =>
      strays.push(...records.filter(({ target }) => !cell.contains(target)).map(({ type }) => type))
    ).observe(input.form, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true
    });
    return strays;
  });

  await page.keyboard.type('1200');
  await page.keyboard.press('Tab');
  await expect(page.locator('form small')).toHaveText('Bin 1001 must be between 0 and 999');
  await input.fill('120');
  await expect(page.locator('form small')).toHaveCount(0);
  expect(await strays.jsonValue()).toEqual([]);
});

test('a submit goes to a wrong count that is out of sight, and then succeeds', async ({ page }) => {
  await bin(page, '39.49').fill('many');
  await bin(page, '0.0').fill('12');
  await page.keyboard.press('Enter');
  await expect(bin(page, '39.49')).toBeFocused();
  await expect(bin(page, '39.49')).toBeInViewport();

  await bin(page, '39.49').fill('7');
  await page.keyboard.press('Enter');
  await expect(page.locator('form [role="status"]')).toHaveText('Counted 2 of 2,000 bins.');
});
