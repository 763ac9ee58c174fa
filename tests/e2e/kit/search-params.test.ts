import { expect, test } from '@playwright/test';
import { blockScripts, hold } from '../../support/network.js';
import { example, open } from '../../support/page.js';

const field = (page, label) => example(page).getByLabel(label, { exact: true });
const found = (page) => example(page).getByRole('listitem');

test('the URL gives the values without JavaScript', async ({ page }) => {
  await blockScripts(page);
  await page.goto('/filters?q=e&rooms=garden&inStock=true&max=20');
  await expect(field(page, 'Name')).toHaveValue('e');
  await expect(field(page, 'Garden')).toBeChecked();
  await expect(field(page, 'In stock')).toBeChecked();
  await expect(found(page)).toHaveText([/Watering can/]);
});

test('an edit updates the URL, and keeps the focus, the scroll and other parameters', async ({
  page
}) => {
  await page.setViewportSize({ width: 800, height: 400 });
  await open(page, '/filters?utm=a%26b#top');
  await field(page, 'Name').focus();
  await page.evaluate(() => scrollTo(0, 150));
  await page.keyboard.type('tea');
  const scrolled = await page.evaluate(() => scrollY);
  await expect(page).toHaveURL('/filters?utm=a%26b&q=tea#top');
  await expect(found(page)).toHaveText([/Teapot/]);
  await expect(field(page, 'Name')).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await field(page, 'Name').fill('');
  await expect(page).toHaveURL('/filters?utm=a%26b#top');
});

test('Back and Forward restore the form, and Clear empties it', async ({ page }) => {
  await open(page, '/filters?q=e');
  await field(page, 'Garden').check();
  await field(page, 'Office').check();
  await expect(page).toHaveURL('/filters?q=e&rooms=garden&rooms=office');
  await field(page, 'In stock').check();
  await expect(page).toHaveURL(/inStock=true/);

  await page.evaluate(() => history.back());
  await expect(field(page, 'In stock')).not.toBeChecked();
  await expect(field(page, 'Office')).toBeChecked();
  await page.evaluate(() => history.forward());
  await expect(field(page, 'In stock')).toBeChecked();

  await example(page).getByRole('button', { name: 'Clear' }).click();
  await expect(page).toHaveURL('/filters');
  await expect(field(page, 'Name')).toHaveValue('');
  await expect(found(page)).toHaveCount(5);
});

test('an invalid edit stays out of the URL, and Enter says why', async ({ page }) => {
  await open(page, '/filters?max=20');
  await field(page, 'Highest price').fill('cheap');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Highest price')).toHaveAttribute('aria-invalid', 'true');
  await expect(page).toHaveURL('/filters?max=20');
  await field(page, 'Highest price').fill('30');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/filters?max=30');
});

test('a bad value in a link shows its error', async ({ page }) => {
  await open(page, '/filters?max=cheap');
  await expect(field(page, 'Highest price')).toHaveAccessibleDescription(/number/);
  await field(page, 'Highest price').fill('20');
  await expect(page).toHaveURL('/filters?max=20');
  await page.evaluate(() => history.back());
  await expect(field(page, 'Highest price')).toHaveAccessibleDescription(/number/);
});

test('what was typed before hydration stays, and reaches the URL', async ({ page }) => {
  const scripts = await hold(page, /\.js(\?|$)/);
  await page.goto('/filters?q=e&max=20', { waitUntil: 'commit' });
  await field(page, 'Name').fill('tea');
  scripts.release();
  await expect(page).toHaveURL('/filters?q=tea&max=20');
});

test('a prerendered page takes its values from the URL once it hydrates', async ({ page }) => {
  await open(page, '/fixtures/search-params/prerendered?note=hi&open=');
  await expect(page.getByLabel('Note')).toHaveValue('hi');
  await expect(page.getByLabel('Open')).not.toBeChecked();
});

test('a slow load does not undo what was typed since', async ({ page }) => {
  await open(page, '/filters');
  const loads = await hold(page, /__data/);
  await field(page, 'Name').fill('te');
  await loads.arrived;
  await page.keyboard.type('a');
  loads.release();
  await expect(page).toHaveURL('/filters?q=tea');
  await expect(field(page, 'Name')).toHaveValue('tea');
});

test('Back during a slow load restores the form', async ({ page }) => {
  await open(page, '/filters?q=a%26b');
  await field(page, 'Name').fill('tea');
  await expect(page).toHaveURL('/filters?q=tea');
  const loads = await hold(page, /__data/);
  await field(page, 'Name').fill('slow');
  await loads.arrived;
  await page.evaluate(() => history.back());
  await expect(page).toHaveURL('/filters?q=a%26b');
  loads.release();
  await expect(field(page, 'Name')).toHaveValue('a&b');
});

test('a link to the same page sets the form', async ({ page }) => {
  await open(page, '/filters?q=tea&rooms=kitchen');
  await page.getByRole('navigation').getByRole('link', { name: 'Filters in the URL' }).click();
  await expect(field(page, 'Name')).toHaveValue('');
  await expect(field(page, 'Kitchen')).not.toBeChecked();
});

test('defaults, rows and controls that only the markup names go there and back', async ({
  page
}) => {
  const PATH = '/fixtures/search-params';
  const values = async () => JSON.parse(await page.getByTestId('values').textContent());
  await open(page, `${PATH}?note=hi&pin=1&rows.9999.x=far&sort.x=1&__proto__.x=1&other=1`);
  const first = { sort: 'name', open: true, rows: [{ x: 'far' }], note: 'hi', pin: '', size: 'm' };
  await expect.poll(values).toEqual(first);

  await page.getByLabel('Pin').fill('hush');
  await page.getByLabel('Size').selectOption('s');
  await page.getByLabel('Open').uncheck();
  await expect(page).toHaveURL(/open=&/);
  await expect(page).toHaveURL(/size=s/);
  expect(page.url()).toMatch(/other=1.*rows\.0\.x=far/);
  expect(page.url()).not.toContain('hush');
  await page.reload();
  await expect.poll(values).toEqual({ ...first, open: false, size: 's' });
});
