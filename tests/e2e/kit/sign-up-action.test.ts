import { expect, test } from '@playwright/test';
import { blockScripts, watchPosts } from '../../support/network.js';
import { example, expectAccessible, open } from '../../support/page.js';

for (const scripts of [true, false]) {
  test(`signing up works ${scripts ? 'with' : 'without'} JavaScript`, async ({ page }) => {
    if (!scripts) await blockScripts(page);
    await (scripts ? open(page, '/actions') : page.goto('/actions'));
    const posts = watchPosts(page);
    const form = example(page);
    const email = form.getByRole('textbox', { name: 'Email' });
    const password = form.getByLabel('Password');
    await email.fill('taken@example.com');
    await form.getByLabel('Age').fill('30');
    await form.getByLabel('Team').check();
    await password.fill('long enough');
    await form.getByLabel('I accept').check();
    await form.getByRole('button', { name: 'Sign up' }).click();

    await expect(form.getByText('That address already has an account').last()).toBeVisible();
    await expect(email).toHaveValue('taken@example.com');
    await expect(email).toHaveAttribute('aria-invalid', 'true');
    await expect(form.getByLabel('Age')).toHaveValue('30');
    await expect(form.getByLabel('Team')).toBeChecked();
    await expect(form.getByLabel('I accept')).toBeChecked();
    await expect(password).toHaveValue(scripts ? 'long enough' : '');

    await email.fill('größe@example.com');
    await password.fill('long enough');
    await password.press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Welcome');
    expect(posts.map((post) => post.isNavigationRequest())).toEqual([!scripts, !scripts]);
  });
}

test('an empty sign-up posts nothing, and shows its errors accessibly', async ({ page }) => {
  await open(page, '/actions');
  const posts = watchPosts(page);
  await example(page).getByRole('button', { name: 'Sign up' }).click();
  await expect(example(page).getByRole('link')).toHaveText([
    'Email is required',
    'Age is required',
    'Choose a plan',
    'Password is required',
    'Accept the terms to sign up'
  ]);
  await expectAccessible(page);
  expect(posts).toEqual([]);
});
