import { expect, test, type Page } from '@playwright/test';
import { example, expectAccessible, open } from '../../support/page.js';

test.beforeEach(({ page }) => open(page, '/schema'));

const form = (page: Page) => example(page).locator('form');

async function keys(page: Page, ...pressed: string[]) {
  for (const key of pressed) await page.keyboard.press(key);
}

test('axe finds nothing at first, after a failed submit, or with the combobox open', async ({
  page
}) => {
  test.slow();
  await expectAccessible(page);
  await form(page).getByRole('button', { name: 'Add to Degrees' }).click();
  await form(page).getByRole('button', { name: 'Add to Degrees' }).click();
  await form(page).getByLabel('Rank').selectOption('Tenured');
  await form(page).getByRole('button', { name: 'Submit' }).click();
  await expect(form(page).getByRole('link')).toHaveText(
    [
      'Full name',
      'Staff number',
      'Row 1: Level',
      'Row 1: Subject',
      'Row 2: Level',
      'Row 2: Subject',
      'Tenure year'
    ].map((label) => `${label} is required`)
  );
  await expectAccessible(page);

  await form(page).getByRole('combobox', { name: 'Advisor' }).fill('sample');
  await expect(form(page).getByRole('listbox').getByRole('option')).toHaveCount(9);
  await keys(page, 'ArrowDown');
  await expectAccessible(page);
});

test('the record can be filled in with the keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  await form(page).getByLabel('Full name').focus();
  await keyboard.type('Sample Person');
  await keys(page, 'Tab', 'Tab');
  await keyboard.type('S12345');
  await keys(page, 'Tab');
  await keyboard.type('physics');
  await expect(form(page).getByRole('status')).toHaveText('Results: 3');
  await keys(page, 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(form(page).getByRole('combobox', { name: 'Advisor' })).toHaveValue(/Geophysics/);

  for (const [index, level] of ['m', 'b'].entries()) {
    await keys(page, ...(index ? ['Tab', 'Tab'] : ['Tab']), 'Enter');
    await expect(form(page).getByLabel('Level').nth(index)).toBeFocused();
    await keys(page, level, 'Tab');
    await keyboard.type('Law');
  }
  await keys(page, 'Tab', 'Space');
  await expect(form(page).getByRole('button', { name: 'Move Degree 1 up' })).toBeFocused();

  await form(page).getByLabel('Rank').focus();
  await keys(page, 'End', 'Tab');
  await keyboard.type('2010');
  await keys(page, 'Enter');
  expect(JSON.parse(await example(page).locator('pre').innerText())).toEqual({
    name: 'Sample Person',
    staffId: 'S12345',
    advisor: 105,
    degrees: [
      { level: 'ba', subject: 'Law' },
      { level: 'ma', subject: 'Law' }
    ],
    rank: 'tenured',
    tenureYear: 2010
  });
});

test('the combobox reports a failed search, refuses loose text, and takes a click', async ({
  page
}) => {
  const advisor = form(page).getByRole('combobox', { name: 'Advisor' });
  await page.route(/advisors\?q=offline/, (route) => route.fulfill({ status: 503 }));
  await advisor.fill('offline');
  await expect(form(page).getByRole('status')).toHaveText('The search failed');
  await keys(page, 'Tab');
  await expect(form(page).getByText('Choose Advisor from the list')).toBeVisible();
  await expect(advisor).toHaveAttribute('aria-invalid', 'true');

  await advisor.fill('law');
  await form(page).getByRole('option', { name: 'Law' }).click();
  await expect(advisor).toHaveValue('Sample advisor, Law');
  await expect(advisor).toBeFocused();
  await expect(advisor).not.toHaveAttribute('aria-invalid');
});

test('editing the schema redraws the form and keeps the input', async ({ page }) => {
  const editor = example(page).getByLabel('Schema', { exact: true });
  const original = await editor.inputValue();
  await form(page).getByLabel('Full name').fill('Sample');

  await editor.fill('{');
  await expect(example(page).getByText('This is not JSON yet')).toBeVisible();
  await editor.fill(original.replace('#/$defs/degree', '#/$defs/none'));
  await expect(form(page).getByRole('alert')).toContainText('#/properties/degrees/items/$ref');
  await editor.fill(original.replace('"Full name"', '"Display name"'));
  await expect(form(page).getByLabel('Display name')).toHaveValue('Sample');
});
