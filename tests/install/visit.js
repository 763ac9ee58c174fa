import { chromium } from '@playwright/test';
import { chromiumOptions } from '../../scripts/browsers.js';
import { useReadmeExample, useTutorialApp } from './manual.js';
import { expect, open, PATIENCE_MS, press } from './page.js';

async function importEntries(page, entries) {
  await page.goto('/entries');
  await expect(page.getByRole('listitem')).toHaveCount(entries.length);
  expect((await page.getByRole('listitem').allTextContents()).sort()).toEqual(entries.toSorted());
  expect(await page.evaluate(() => !!customElements.get('formwell-form'))).toBe(true);
}

async function signUp(page) {
  await open(page, '/');
  await page.getByLabel('Email').fill('taken@example.com');
  await page.getByLabel('Password').fill('long enough');
  await press(page, 'Sign up');
  await expect(page.locator('small')).toHaveText([
    'That address already has an account',
    'Repeat it is required'
  ]);

  const values = { email: 'new@example.com', password: 'long enough', confirm: 'long enough' };
  await page.getByLabel('Email').fill(values.email);
  await page.getByLabel('Repeat it').fill(values.confirm);
  await press(page, 'Sign up');
  await expect(page.getByRole('status')).toHaveText(JSON.stringify(values));
}

async function postToAction(page, javaScriptEnabled) {
  await open(page, '/action/1', javaScriptEnabled);
  const reloads = new Set();
  page.on('request', (request) => {
    if (request.method() === 'POST') reloads.add(request.isNavigationRequest());
  });
  const count = page.getByLabel('Count');
  async function save(amount, outcome) {
    await count.fill(amount);
    await press(page, 'Save');
    await expect(page.getByText(outcome)).toBeVisible();
  }

  await page.getByLabel('PIN').fill('4711');
  await save('9', 'Only 5 are left');
  await expect(count).toHaveValue('9');
  await expect(count).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByLabel('PIN')).toHaveValue(javaScriptEnabled ? '4711' : '');
  if (javaScriptEnabled) {
    await save('13', 'Not that many');
    await expect(count).toHaveValue('13');
  }
  await save('2', 'Saved and refreshed');

  await count.fill('3');
  await press(page, 'Next');
  await expect(page.getByLabel('Item')).toHaveValue('Item 2');
  await expect(count).toHaveValue('');
  expect([...reloads]).toEqual([!javaScriptEnabled]);
}

// SvelteKit 2 and 3 have other names for a navigation that keeps the focus.
async function filter(page) {
  await open(page, '/filter?q=red&page=2');
  const search = page.getByLabel('Search');
  await expect(search).toHaveValue('red');
  await search.fill('blue');
  await expect(page).toHaveURL('/filter?page=2&q=blue');
  await expect(search).toBeFocused();
  await page.goBack();
  await expect(search).toHaveValue('red');
}

/** Uses the app in Chromium as a visitor would. It throws at the first thing that goes wrong. */
export async function visit(baseURL, entries) {
  const browser = await chromium.launch(chromiumOptions);
  async function onPage(javaScriptEnabled, use) {
    const page = await browser.newPage({ baseURL, javaScriptEnabled });
    page.setDefaultTimeout(PATIENCE_MS);
    const crash = new Promise((_, reject) => page.on('pageerror', reject));
    await Promise.race([use(page), crash]);
    await page.close();
  }

  try {
    await onPage(true, (page) => importEntries(page, entries));
    await onPage(true, signUp);
    await onPage(true, filter);
    await onPage(true, useReadmeExample);
    for (const scripts of [true, false]) {
      await onPage(scripts, (page) => postToAction(page, scripts));
      await onPage(scripts, (page) => useTutorialApp(page, scripts));
    }
  } finally {
    await browser.close();
  }
}
