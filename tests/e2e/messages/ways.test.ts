import { expect, test } from '@playwright/test';
import { example, expectAccessible, hydrated, open } from '../../support/page.js';

const field = (page, name) => example(page).getByRole('textbox', { name });
const summary = (page) => example(page).getByRole('group', { name: 'There is a problem' });

async function submitEmpty(page, way) {
  await open(page, `/messages?way=${way}`);
  await field(page, 'Name').press('Enter');
}

/** How each way shows that the name is missing, with the focus in its control. */
const REPORTS = {
  async components(page) {
    await expect(summary(page)).toBeFocused();
    await expect(summary(page).getByRole('link')).toHaveText([
      'Name is required',
      'Email is required',
      'Choose a time for the call'
    ]);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(field(page, 'Name')).toHaveAccessibleDescription('Name is required');
  },
  async domMessages(page) {
    await expect(example(page).getByText('⚠ Name is required')).toBeVisible();
    await expect(field(page, 'Name')).toHaveAccessibleDescription('Name is required');
  },
  async nativeMessages(page) {
    await expect(field(page, 'Name')).toHaveJSProperty('validationMessage', 'Name is required');
  },
  async tooltips(page) {
    await expect(page.getByRole('tooltip')).toHaveText('Name is required');
  },
  async stateClasses(page) {
    await expect(field(page, 'Name')).toHaveClass(/is-invalid/);
    await expect(example(page).locator('fieldset')).toHaveClass(/has-invalid/);
  }
};

for (const [way, expectReport] of Object.entries(REPORTS)) {
  test(`${way} passes axe before and after a failed submit, and works by keyboard`, async ({
    page
  }) => {
    test.slow();
    await open(page, `/messages?way=${way}`);
    await expectAccessible(page);
    await field(page, 'Name').press('Enter');
    await expectReport(page);
    await expect(field(page, 'Name')).toBeFocused();
    await expectAccessible(page);

    await page.keyboard.type('Sample');
    await page.keyboard.press('Tab');
    await page.keyboard.type('sample@example.com');
    for (const key of ['Tab', 'Space', 'Tab', 'Enter']) await page.keyboard.press(key);
    await expect(example(page).getByRole('status')).toHaveText('Your call is booked.');
  });
}

test('a tooltip sits on its control, stays under the pointer, and closes on Escape', async ({
  page
}) => {
  await submitEmpty(page, 'tooltips');
  await field(page, 'Email').hover();
  const tooltip = page.getByRole('tooltip').filter({ hasText: 'Email' });
  await expect(tooltip).toBeVisible();
  const [tip, input] = [await tooltip.boundingBox(), await field(page, 'Email').boundingBox()];
  expect(tip.x).toBeCloseTo(input.x, 0);
  expect(input.y - tip.y - tip.height).toBeCloseTo(4, 0);

  await tooltip.hover();
  await expect(page.getByRole('tooltip')).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toHaveCount(0);
  await expect(field(page, 'Name')).toBeFocused();
});

test('choosing another way leaves nothing of the last', async ({ page }) => {
  await submitEmpty(page, 'tooltips');
  await example(page).getByRole('link', { name: 'components' }).press('Enter');
  await expect(page.locator('[role=tooltip]')).toHaveCount(0);
  await field(page, 'Name').press('Enter');
  await expect(summary(page)).toBeFocused();
});

async function bookTaken(page) {
  await field(page, 'Name').fill('Sample');
  await field(page, 'Email').fill('taken@example.com');
  await example(page).getByLabel('Morning').check();
  await field(page, 'Email').press('Enter');
  await expect(summary(page)).toBeFocused();
}

async function followLink(page) {
  await page.keyboard.press('Tab');
  await expect(summary(page).getByRole('link', { name: /already booked/ })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(field(page, 'Email')).toBeFocused();
}

test("the server's error reaches the summary, whose link focuses the control", async ({ page }) => {
  await open(page, '/messages');
  await bookTaken(page);
  await followLink(page);
});

test('the summary and its links work without JavaScript, and survive hydration', async ({
  page
}) => {
  const isScript = (route) => route.request().resourceType() === 'script';
  let blocked = true;
  await page.route('**/*', (route) =>
    blocked && (isScript(route) || /\.js\b/.test(route.request().url()))
      ? route.abort()
      : route.continue()
  );
  await page.goto('/messages');
  await bookTaken(page);
  await expect(page.locator('html[data-hydrated]')).toHaveCount(0);
  await expect(example(page).locator('[data-message]').nth(1)).toHaveText(/already booked/);
  await followLink(page);

  blocked = false;
  await page.keyboard.press('Enter');
  await hydrated(page);
  await expect(summary(page)).toBeFocused();
  await expect(field(page, 'Email')).toHaveAccessibleDescription(/refuses.*already booked/);
});
