import { expect, test, type Page } from '@playwright/test';
import { example, expectAccessible, open } from '../../support/page.js';

test.beforeEach(async ({ page }) => {
  await open(page, '/schema');
  await page.getByLabel('Start from').selectOption('Service settings');
});

const form = (page: Page) => example(page).locator('form');
const editor = (page: Page, name: string) => example(page).getByLabel(name, { exact: true });
const submitted = async (page: Page) => JSON.parse(await example(page).locator('pre').innerText());
const icon = (bytes: number) => ({
  name: 'a.png',
  mimeType: 'image/png',
  buffer: Buffer.alloc(bytes)
});

async function keys(page: Page, ...pressed: string[]) {
  for (const key of pressed) await page.keyboard.press(key);
}

/** Presses Tab until the focus is on a control, which fails if the keyboard cannot get there. */
async function tabTo(page: Page, role: Parameters<Page['getByRole']>[0], name: string) {
  const target = form(page).getByRole(role, { name, exact: true });
  const isFocused = () => target.evaluate((element) => element === document.activeElement);
  for (let left = 8; left && !(await isFocused()); left--) await keys(page, 'Tab');
  await expect(target).toBeFocused();
}

test('data that nobody edited is submitted as it is', async ({ page }) => {
  await form(page).getByRole('button', { name: 'Submit' }).click();
  expect(await submitted(page)).toEqual(JSON.parse(await editor(page, 'Data').inputValue()));
});

test('every kind of control works by keyboard', async ({ page }) => {
  const { keyboard } = page;
  await form(page).getByLabel('Name').focus();
  await tabTo(page, 'combobox', 'Type of Source');
  await keys(page, 'ArrowDown');
  await tabTo(page, 'textbox', 'Address');
  await keyboard.type('https://example.com/shop');
  await tabTo(page, 'radio', 'Small');
  await keys(page, 'ArrowDown');
  await tabTo(page, 'slider', 'Replicas');
  await keys(page, 'ArrowRight', 'ArrowRight');
  await tabTo(page, 'checkbox', 'Asia');
  await keys(page, 'Space');
  await tabTo(page, 'button', 'Add to Command');
  await keys(page, 'Enter');
  await expect(form(page).getByRole('textbox', { name: 'Argument 2' })).toBeFocused();
  await keyboard.type('--quiet');
  await tabTo(page, 'button', 'Remove http');
  await keys(page, 'Enter');
  await expect(form(page).getByRole('button', { name: 'Add to Ports' })).toBeFocused();
  await keys(page, 'Space');
  await expect(form(page).getByLabel('Key 1', { exact: true })).toBeFocused();
  await keyboard.type('admin.ui');
  await keys(page, 'Tab');
  await keyboard.type('9000');

  // The system's own dialogs for a colour and a file are out of a test's reach.
  await keys(page, 'Tab', 'Tab', 'Tab');
  await expect(form(page).getByLabel('Badge colour')).toBeFocused();
  await form(page).getByLabel('Badge colour').fill('#336699');
  await tabTo(page, 'button', 'Clear Badge colour');
  await keys(page, 'Enter');
  await expect(form(page).getByLabel('Badge colour')).toBeFocused();
  await keys(page, 'Tab');
  await expect(form(page).getByLabel('Icon')).toBeFocused();
  await form(page).getByLabel('Icon').setInputFiles(icon(3));
  await tabTo(page, 'textbox', 'Notes');
  await keys(page, 'ControlOrMeta+a');
  await keyboard.type('[1, true]');
  await keys(page, 'Tab', 'Enter');
  expect(await submitted(page)).toEqual({
    name: 'shop',
    source: { url: 'https://example.com/shop', branch: 'main' },
    size: { cores: 4, gigabytes: 16 },
    replicas: 3,
    regions: ['europe'],
    command: ['node', 'server.js', '--quiet'],
    ports: { 'admin.ui': 9000 },
    icon: 'data:image/png;base64,AAAA',
    notes: [1, true]
  });
});

test('each error leads to a control that mends it, and axe finds nothing', async ({ page }) => {
  test.slow();
  await expectAccessible(page);
  await form(page).getByLabel('Type of Source').selectOption('Repository');
  await form(page).getByRole('button', { name: 'Add to Ports' }).click();
  await form(page)
    .getByLabel('Icon')
    .setInputFiles(icon(1024 ** 2 + 1));
  await form(page).getByLabel('Notes').fill('{');
  await form(page).getByRole('button', { name: 'Submit' }).click();
  const links = form(page).getByRole('link');
  await expect(links).toHaveText([
    'Address is required',
    'Key 2 is required',
    'Icon must be at most 1 MB',
    'Notes is not valid JSON'
  ]);
  await expectAccessible(page);
  for (const [index, label] of ['Address', 'Key 2', 'Icon', 'Notes'].entries()) {
    await links.nth(index).press('Enter');
    await expect(page.locator(':focus')).toHaveAccessibleName(label);
  }
});

test('a pasted schema is drawn with its data and its presentation', async ({ page }) => {
  await page.getByLabel('Start from').selectOption('Blank, for your own');
  await editor(page, 'Schema').fill('{ "type": "array", "items": { "type": "integer" } }');
  await editor(page, 'Data').fill('[3, 4]');
  await editor(page, 'Presentation').fill('{ "*": { "label": "Score" } }');
  await form(page).getByRole('textbox', { name: 'Score 2' }).fill('5');
  await keys(page, 'Enter');
  expect(await submitted(page)).toEqual([3, 5]);
});
