import { expect, test } from '@playwright/test';
import { example, expectAccessible, open } from '../../support/page.js';

const control = (page, label) => example(page).getByLabel(label, { exact: true });
const locale = (page) => example(page).getByRole('combobox', { name: 'Locale' });
const result = (page) => example(page).getByRole('status');

test('the verdict follows the rules, the value and the locale', async ({ page }) => {
  await open(page, '/playground');
  await expect(result(page)).toHaveText('Passes 1234.5 (number)');
  await control(page, 'Value').fill('12,5');
  await expect(result(page)).toContainText('Fails');
  await locale(page).selectOption('de');
  await expect(result(page)).toHaveText('Passes 12.5 (number)');
  await control(page, 'Rules').fill('number|min:20');
  await expect(result(page)).toHaveText('Fails Value muss mindestens 20 sein');
});

test('a mistake in the rules shows at their input, until it is mended', async ({ page }) => {
  await open(page, '/playground');
  const rules = control(page, 'Rules');
  await rules.fill('minlength:3');
  await expect(rules).toHaveAccessibleDescription(/"minlength".*Did you mean "minlen"\?/);
  await expect(rules).toHaveAttribute('aria-invalid', 'true');
  await expect(result(page)).toContainText('No verdict');
  await expectAccessible(page);

  await rules.fill('minlen:3');
  await expect(rules).toHaveAccessibleDescription('');
  await expect(rules).not.toHaveAttribute('aria-invalid', 'true');
  await expect(result(page)).toContainText('Passes');
});

test('the link restores a trial, and its text stays text', async ({ page }) => {
  const text = '<b>{label}</b> &a=1#%20+ü';
  await open(page, '/playground');
  await control(page, 'Rules').fill('match:other');
  await control(page, 'Value').fill(text);
  await control(page, 'The field “other”').fill(text);
  await locale(page).selectOption('fr');
  const link = await example(page).getByRole('link').getAttribute('href');

  await page.goto('about:blank');
  await open(page, `/playground${link}`);
  await expect(control(page, 'Rules')).toHaveValue('match:other');
  await expect(control(page, 'Value')).toHaveValue(text);
  await expect(locale(page)).toHaveValue('fr');
  await expect(result(page)).toHaveText(`Passes "${text}" (string)`);
});

test('a link works on the open page, and an unknown locale in it counts as none', async ({
  page
}) => {
  await open(page, '/playground');
  await page.evaluate(() => (location.hash = 'rules=integer&value=1,000&locale=de_CH'));
  await expect(result(page)).toHaveText('Passes 1000 (number)');
  await expect(locale(page)).toHaveValue('');
});

test('each sample gives the verdict that it is there to show', async ({ page }) => {
  await open(page, '/playground');
  const verdicts = {
    'German amount': 'Passes 1234.5',
    'Two readings': /Fails.*1234.*1,234/,
    'British date': 'Passes "2026-04-03"',
    'Other digits': 'Passes "0042"',
    'Every failure': /Fails.*8 characters.*letters.*format/,
    'Another field': 'Passes 1000',
    'A typo': 'No verdict',
    Amount: 'Passes 1234.5'
  };
  for (const [name, verdict] of Object.entries(verdicts)) {
    await example(page).getByRole('button', { name, exact: true }).click();
    await expect(result(page)).toContainText(verdict);
  }
});
