import { expect, test } from '@playwright/test';
import { retype } from '../../support/keyboard.js';
import { example, open } from '../../support/page.js';

test('a query checks a field, and a command takes the values and returns errors', async ({
  page
}) => {
  await open(page, '/remote');
  const handle = example(page).getByLabel('User name');
  await handle.fill('admin');
  await example(page).getByLabel('Age').fill('20');
  await expect(handle).toHaveAccessibleDescription('That name is taken');

  await handle.fill('late');
  await handle.press('Enter');
  await expect(handle).toHaveAccessibleDescription('Someone has just taken that name');
  await handle.fill(' sample ');
  await handle.press('Enter');
  await expect(example(page).locator('p[role=status]')).toHaveText('Welcome, sample.');
});

for (const [query, how] of [
  ['', 'at once'],
  ['?slow', 'after an async check'],
  ['?action', 'beside formAction']
]) {
  test(`a remote form is checked by data-rules, and submits ${how}`, async ({ page }) => {
    await open(page, `/fixtures/remote-form${query}`);
    await page.getByLabel('Name').fill('sample');
    await page.getByLabel('Age').fill('7');
    await page.getByRole('button', { name: 'Join' }).click();
    await expect(page.getByLabel('Age')).toHaveAccessibleDescription(/13/);
    await retype(page.getByLabel('Age'), '20');
    await page.getByRole('button', { name: 'Join' }).click();
    await expect(page.getByRole('status')).toHaveText('{"handle":"sample","age":20}');
  });
}
