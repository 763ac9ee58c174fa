import { expect, test } from '@playwright/test';
import { example, expectAccessible, open } from '../../support/page.js';

test.beforeEach(({ page }) => open(page, '/'));

test('a person signs up with the keyboard alone', async ({ page }) => {
  const form = example(page);
  const { keyboard } = page;
  const email = form.getByLabel('Email');

  await keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the content' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(page).toHaveURL(/#site-content$/);
  await keyboard.press('Tab');
  await expect(email).toBeFocused();

  await keyboard.type('taken@example.com');
  await keyboard.press('Tab');
  await expect(form).toContainText('That address already has an account');
  await keyboard.type('short');
  await expect(form).not.toContainText('at least 8');
  await keyboard.press('Tab');
  await expect(form).toContainText('Password must have at least 8 characters');

  await keyboard.press('Enter');
  await expect(email).toBeFocused();
  await expect(form.getByLabel('Repeat it')).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(page);

  for (const text of ['new@example.com', 'long enough', 'long enough']) {
    await keyboard.press('ControlOrMeta+a');
    await keyboard.type(text);
    await keyboard.press('Tab');
  }
  await expect(form.getByRole('button', { name: 'Sign up' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(form.getByRole('status')).toHaveText('Welcome aboard.');
  await expect(form.locator('[aria-invalid="true"]')).toHaveCount(0);
});

async function signUp(page, email) {
  const form = example(page);
  await form.getByLabel('Email').fill(email);
  await form.getByLabel('Password').fill('long enough');
  await form.getByLabel('Repeat it').fill('long enough');
  await page.keyboard.press('Enter');
}

test('a check that the server cannot answer blocks one submit, and the next succeeds', async ({
  page
}) => {
  const isCheck = (url) => url.searchParams.has('email');
  await page.route(isCheck, (route) => route.fulfill({ status: 503, body: 'Busy' }));
  await signUp(page, 'new@example.com');
  await expect(example(page)).toContainText('Email could not be checked');
  await expect(example(page).getByLabel('Email')).toBeFocused();

  await page.unroute(isCheck);
  await page.keyboard.press('Enter');
  await expect(example(page).getByRole('status')).toHaveText('Welcome aboard.');
});

test('the server refuses an address that was taken after the browser asked', async ({ page }) => {
  await page.route(
    (url) => url.searchParams.has('email'),
    (route) => route.fulfill({ json: { taken: false } })
  );
  await signUp(page, 'taken@example.com');
  await expect(example(page)).toContainText('That address already has an account');
  await expect(example(page).getByLabel('Password')).toHaveValue('long enough');
});
