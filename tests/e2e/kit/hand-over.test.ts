import { expect, test, type Page } from '@playwright/test';
import { blockScripts, hold, watchPosts } from '../../support/network.js';
import { open } from '../../support/page.js';

const PATH = '/fixtures/submitting/native';
const CHECK = /echo\?check/;
const formNamed = (page: Page, name: string) => page.getByRole('form', { name });
const send = (page: Page, name: string) =>
  formNamed(page, name).getByRole('button', { name: 'Send' }).click();

const NATIVE_REQUEST = 'POST ?to=all application/x-www-form-urlencoded title=A+b%26c&intent=send';

test('without JavaScript, a button posts its name and value to its formaction', async ({
  page
}) => {
  await blockScripts(page);
  await page.goto(PATH);
  await formNamed(page, 'Plain').getByLabel('Title').fill('A b&c');
  await send(page, 'Plain');
  await expect(page.locator('body')).toHaveText(NATIVE_REQUEST);
});

test('a button pressed while a check is pending makes that same request', async ({ page }) => {
  await open(page, PATH);
  const check = await hold(page, CHECK);
  const posts = watchPosts(page);
  const title = formNamed(page, 'Plain').getByLabel('Title');
  await title.fill('A b&c');
  await send(page, 'Plain');
  await expect(title).toBeDisabled();
  expect(posts).toEqual([]);

  check.release();
  await expect(page.locator('body')).toHaveText(NATIVE_REQUEST);
  expect(posts.map((post) => post.isNavigationRequest())).toEqual([true]);
});

for (const order of ['before', 'after']) {
  test(`use:enhance ${order} use:form posts nothing when invalid, and once when valid`, async ({
    page
  }) => {
    await open(page, PATH);
    const posts = watchPosts(page);
    const name = `Enhanced ${order}`;
    const title = formNamed(page, name).getByLabel('Title');
    await send(page, name);
    await expect(title).toBeFocused();

    const check = await hold(page, CHECK);
    await title.fill('Waited');
    await send(page, name);
    check.release();
    await expect(page.getByTestId('got')).toHaveText('Waited');
    expect(posts.map((post) => post.isNavigationRequest())).toEqual([false]);
  });
}

test.describe('when the first invalid control is out of sight', () => {
  test.beforeEach(({ page }) => open(page, PATH));

  test('its widget takes the focus', async ({ page }) => {
    await send(page, 'Widget');
    await expect(page.getByRole('button', { name: 'Pick a colour' })).toBeFocused();
  });

  test('its section opens', async ({ page }) => {
    await send(page, 'Folded');
    await expect(formNamed(page, 'Folded').getByLabel('Code')).toBeFocused();
  });

  test('the focus moves on to the next one', async ({ page }) => {
    await send(page, 'Skipped');
    await expect(page.getByLabel('City')).toBeFocused();
  });

  test('and there is no other, the form shows its message', async ({ page }) => {
    await send(page, 'Unseen');
    await expect(page.getByRole('alert')).toHaveText('Code is required');
  });
});
