import { expect, test, type Page } from '@playwright/test';
import { retype, tabTo } from '../../support/keyboard.js';
import { watchPosts } from '../../support/network.js';
import { example, expectAccessible, open } from '../../support/page.js';

const YEAR = new Date().getFullYear() + 2;
const control = (page: Page, label: string) => example(page).getByLabel(label);
const button = (page: Page, name: string) =>
  example(page).getByRole('button', { name, exact: true });
const expectStep = (page: Page, number: number) =>
  expect(example(page).getByRole('heading', { name: `Step ${number} of 3` })).toBeVisible();

test.beforeEach(({ page }) => open(page, '/booking'));

test('a stay is booked with the keyboard alone, in one post', async ({ page }) => {
  const { keyboard } = page;
  const posts = watchPosts(page);
  // The day and the month are the same, so the browser's order of the two does not matter.
  await tabTo(control(page, 'Arrival'));
  await keyboard.type(`0303${YEAR}`);
  await tabTo(control(page, 'Departure'));
  await keyboard.type(`0404${YEAR}`);
  await tabTo(control(page, 'Guests'));
  await keyboard.press('Enter');

  await expect(control(page, 'Name')).toBeFocused();
  await keyboard.type('Sample Guest');
  await keyboard.press('Enter');
  await expect(example(page).locator('[data-error-summary]')).toBeFocused();
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(control(page, 'Email')).toBeFocused();
  await expect(control(page, 'Email')).toHaveAccessibleDescription('Email is required');
  await expectAccessible(page);
  await keyboard.type('guest@example.com');
  await keyboard.press('Enter');

  await expect(control(page, 'house rules')).toBeFocused();
  await expectAccessible(page);
  await keyboard.press('Space');
  await tabTo(button(page, 'Book'));
  await keyboard.press('Enter');
  await expect(example(page).getByRole('status')).toHaveText(
    `Booked for Sample Guest, ${YEAR}-03-03 to ${YEAR}-04-04.`
  );
  await expectStep(page, 1);
  await expect(control(page, 'Arrival')).toHaveValue('');
  expect(posts).toHaveLength(1);
});

test("the departure's error follows the arrival", async ({ page }) => {
  await control(page, 'Arrival').fill(`${YEAR}-05-10`);
  await control(page, 'Departure').fill(`${YEAR}-05-08`);
  await button(page, 'Next').click();
  await expect(control(page, 'Departure')).toHaveAccessibleDescription(
    'Departure must be after arrival'
  );
  await expectAccessible(page);
  await control(page, 'Arrival').fill(`${YEAR}-05-07`);
  await expect(control(page, 'Departure')).not.toHaveAttribute('aria-invalid');
});

test("the server's error leads back to its step, and nothing is lost, files included", async ({
  page
}) => {
  await control(page, 'Arrival').fill(`${YEAR}-05-07`);
  await control(page, 'Departure').fill(`${YEAR}-05-08`);
  await retype(control(page, 'Guests'), '5');
  await button(page, 'Next').click();
  await control(page, 'Name').fill('Sample Guest');
  await control(page, 'Email').fill('guest@example.com');
  const voucher = { name: 'gift.pdf', mimeType: 'application/pdf', buffer: Buffer.from('sample') };
  await control(page, 'Voucher').setInputFiles(voucher);
  await button(page, 'Next').click();
  await control(page, 'house rules').check();
  await button(page, 'Book').click();

  await expectStep(page, 1);
  await expect(example(page).getByRole('group', { name: 'There is a problem' })).toBeFocused();
  await example(page).getByRole('link', { name: 'The largest room left sleeps four' }).click();
  await expect(control(page, 'Guests')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(control(page, 'Voucher')).toHaveValue(/gift\.pdf$/);
  await button(page, 'Next').click();
  await expect(control(page, 'house rules')).toBeChecked();
  await button(page, 'Book').click();
  await expect(example(page).getByRole('status')).toContainText('with gift.pdf (6 bytes)');

  await control(page, 'Arrival').fill(`${YEAR}-06-07`);
  await control(page, 'Departure').fill(`${YEAR}-06-08`);
  await button(page, 'Next').click();
  await expect(control(page, 'Name')).toHaveValue('');
  await expect(control(page, 'Voucher')).toHaveValue('');
});
