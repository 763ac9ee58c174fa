import { expect, test } from '@playwright/test';
import { expectAccessible } from '../../support/page.js';
import { serve } from './server.js';

let site;
let problems;

test.beforeAll(async () => void (site = await serve()));
test.afterAll(() => site.close());

test.beforeEach(async ({ page }) => {
  problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (/Formwell|Content.Security/i.test(message.text())) problems.push(message.text());
  });
  await page.goto(site.origin);
  await expect(page.locator('form[novalidate]')).toHaveCount(2);
});

test.afterEach(() => expect(problems).toEqual([]));

test('a keyboard alone gets through its errors to a success, with no violation', async ({
  page
}) => {
  const { keyboard } = page;
  const [user, email] = [page.getByLabel('User name'), page.getByLabel('Email')];
  await expectAccessible(page);
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(user).toBeFocused();
  await expect(email).toHaveAccessibleDescription('Email is required');
  await expectAccessible(page);

  await keyboard.type('taken');
  await expect(user).toHaveAccessibleDescription('That name is <b>taken</b>');
  await keyboard.type('2');
  await keyboard.press('Tab');
  await keyboard.type('used@example.com');
  await keyboard.press('Enter');
  await expect(email).toHaveAccessibleDescription('Already in use');

  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('new@example.com');
  await keyboard.press('Enter');
  await expect(page.getByRole('status')).toHaveText('Welcome');
});

test('with no options, it checks the markup and then submits natively', async ({ page }) => {
  const words = page.getByLabel('Words');
  await words.fill('ab');
  await words.press('Enter');
  await expect(words).toHaveAccessibleDescription('Words must have at least 3 characters');
  await words.fill('abc');
  await words.press('Enter');
  await expect(page).toHaveURL(`${site.origin}/results?q=abc`);
});

test('a locale pack loads with no bundler, and so does a second copy of the module', async ({
  page
}) => {
  await page.route('**/german.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: `import '/formwell/element.js?again';
        import { de } from '/formwell/locales/de.js';
        const search = document.querySelector('#search');
        search.options = { locale: de };
        search.controller.validate();`
    })
  );
  await page.addScriptTag({ type: 'module', url: '/german.js' });
  await expect(page.getByLabel('Words')).toHaveAccessibleDescription('Words ist ein Pflichtfeld');
});
