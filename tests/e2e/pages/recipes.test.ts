import { expect, test } from '@playwright/test';
import { example, expectAccessible, open } from '../../support/page.js';

async function visit(page, path) {
  await open(page, path);
  const form = example(page);
  return {
    field: (label) => form.getByLabel(label, { exact: true }),
    press: (name) => form.getByRole('button', { name }).click(),
    errors: form.locator('[data-message="error"]').filter({ hasText: /\S/ }),
    status: form.locator('p[role="status"]')
  };
}

test('another country offers its own cities, and clears the chosen one', async ({ page }) => {
  const { field, press, errors, status } = await visit(page, '/cities');
  await field('Country').selectOption('France');
  await expect(errors).toHaveCount(0);
  await field('City').selectOption('Paris');
  await field('Country').selectOption('Italy');
  await expect(field('City')).toHaveValue('');
  await press('Book');
  await expect(errors).toHaveText(['City is required']);

  await field('City').selectOption('Rome');
  await press('Book');
  await expect(status).toHaveText('Off to Rome, Italy.');
});

test('a hidden section is kept, but is neither checked nor in the result', async ({ page }) => {
  const { field, press, errors, status } = await visit(page, '/delivery');
  await field('Parcel').check();
  await field('Street').fill('1 High Street');
  await press('Order');
  await expect(errors).toHaveText(['City is required']);

  await field('Pickup').check();
  await press('Order');
  await expect(status).toHaveText('{"ordered":{"way":"pickup"}}');

  await field('Parcel').check();
  await field('City').fill('York');
  await press('Order');
  await expect(status).toContainText('"address":{"street":"1 High Street","city":"York"}');
});

test('a mask shapes what is checked and submitted', async ({ page }) => {
  const { field, press, errors, status } = await visit(page, '/masked');
  await field('Voucher').pressSequentially('12x345');
  await press('Redeem');
  await expect(errors).toHaveText(['A voucher has eight digits']);
  await field('Voucher').press('End');
  await field('Voucher').pressSequentially('6789');
  await press('Redeem');
  await expect(status).toHaveText('Redeemed 1234-5678.');
});

test('the libraries refuse a wrong number, and take one with spaces', async ({ page }) => {
  const { field, press, errors, status } = await visit(page, '/payment');
  async function check(phone, iban, card) {
    await field('Phone').fill(phone);
    await field('IBAN').fill(iban);
    await field('Card number').fill(card);
    await press('Check');
  }

  await check('020 79', 'GB82 WEST 1234 5698 7654 33', '4111 1111 1111 1112');
  await expect(errors).toHaveText([
    'Phone is not valid',
    'IBAN is not valid',
    'Card number is not valid'
  ]);
  await check('020 7946 0018', 'gb82 west 1234 5698 7654 32', '4111 1111 1111 1111');
  await expect(status).toHaveText('These numbers look right.');
  await expect(page.locator('[data-inspector]')).not.toContainText('4111');
});

test('a row that the keyboard moves keeps what was typed', async ({ page }) => {
  const { field, press, status } = await visit(page, '/ranking');
  await field('Stop 1').fill('');
  await field('Stop 1').pressSequentially('Le Mans');
  await example(page).getByRole('listitem', { name: 'Le Mans' }).focus();
  await page.keyboard.press('Space');
  await page.keyboard.press('ArrowDown');
  await expect(field('Stop 2')).toHaveValue('Le Mans');
  await page.keyboard.press('Escape');
  await press('Save');
  await expect(status).toHaveText('Turin, Le Mans, Milan');
  await expectAccessible(page);
});

test('a new schema judges what was typed already', async ({ page }) => {
  const { field, press, errors, status } = await visit(page, '/seats');
  await field('Pro plan').check();
  await expect(errors).toHaveCount(0);
  await field('Seats').fill('10');
  await field('Pro plan').uncheck();
  await expect(errors).toHaveText(['This plan has 5 seats']);
  await field('Pro plan').check();
  await expect(errors).toHaveCount(0);
  await press('Save');
  await expect(status).toHaveText('Seats: 10');
});

test('messages and labels follow the language of i18next', async ({ page }) => {
  const { field, press, errors, status } = await visit(page, '/i18n');
  await press('Give');
  await expect(errors).toHaveText(['Amount is required']);
  await field('Language').selectOption('de');
  await expect(errors).toHaveText([/^Betrag /]);
  await field('Betrag').fill('2');
  await expect(errors).toHaveText(['Bitte mindestens 5']);
  await field('Language').selectOption('en');
  await expect(errors).toHaveText(['Give 5 or more']);

  await field('Language').selectOption('de');
  await field('Betrag').fill('7,5');
  await press('Spenden');
  await expect(status).toHaveText('{"amount":7.5}');
});
