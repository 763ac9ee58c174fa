import { expect, test, type Page } from '@playwright/test';
import { tabTo } from '../../support/keyboard.js';
import { example, expectAccessible, open } from '../../support/page.js';

const YEAR = new Date().getFullYear() + 2;
const role = (page: Page, kind: Parameters<Page['getByRole']>[0], name: string | RegExp) =>
  example(page).getByRole(kind, { name });

test.beforeEach(({ page }) => open(page, '/controls'));

test('each kind of control, used with the keyboard, gives its kind of value', async ({ page }) => {
  test.slow();
  const { keyboard } = page;
  async function use(target, ...keys: string[]) {
    await tabTo(target);
    for (const key of keys) await (/^[A-Z]/.test(key) ? keyboard.press(key) : keyboard.type(key));
  }
  await use(role(page, 'textbox', 'Blend name'), 'morning');
  await use(role(page, 'spinbutton', 'Bags'), 'ArrowUp');
  await use(role(page, 'slider', 'Strength'), 'ArrowRight');
  await use(role(page, 'combobox', 'Roast'), 'Enter');
  await expect(role(page, 'option', 'Light')).toHaveAttribute('data-highlighted');
  await expectAccessible(page);
  await use(role(page, 'combobox', 'Roast'), 'ArrowDown', 'Enter');
  await use(role(page, 'combobox', 'Grind'), 'f');
  await use(role(page, 'listbox', 'Origins'), 'e');
  await use(role(page, 'radio', '250 g'), 'Space');
  await use(role(page, 'checkbox', 'A scoop'), 'Space');
  await use(example(page).getByLabel('Day'), `0303${YEAR}`);
  await use(role(page, 'textbox', 'Directions'), 'ring', 'Enter', 'twice');
  await use(role(page, 'textbox', /^Card/), 'enjoy');
  await use(role(page, 'checkbox', 'It is a gift'), 'Space');
  const artwork = { name: 'bag.png', mimeType: 'image/png', buffer: Buffer.from('…') };
  await example(page).getByLabel('Artwork').setInputFiles(artwork);
  await use(role(page, 'button', 'Order'), 'Enter');

  expect(JSON.parse(await example(page).locator('pre').innerText())).toEqual({
    source: 'demo',
    blend: 'morning',
    bags: 2,
    strength: 4,
    colour: '#7a4b2a',
    roast: 'Medium',
    grind: 'filter',
    origins: ['Ethiopia'],
    size: '250',
    extras: ['scoop'],
    delivery: { day: `${YEAR}-03-03`, time: '', directions: 'ring\ntwice' },
    artwork: 'bag.png',
    card: expect.stringMatching(/^enjoy(<br>)?$/),
    gift: true
  });

  await use(role(page, 'button', 'Start again'), 'Enter');
  await expect(role(page, 'combobox', 'Roast')).toContainText('Choose a roast');
  await expect(role(page, 'textbox', /^Card/)).toHaveText('');
  await expect(role(page, 'spinbutton', 'Bags')).toHaveValue('1');
  await expect(example(page).getByLabel('Artwork')).toHaveValue('');
});

test('the summary names each failing control, and leads to the widget and the rich text', async ({
  page
}) => {
  await role(page, 'textbox', /^Card/).pressSequentially('x');
  await page.keyboard.press('Backspace');
  await role(page, 'checkbox', 'It is a gift').check();
  await role(page, 'button', 'Order').click();
  await expect(example(page).getByRole('link')).toHaveText(
    ['Blend name', 'Roast', 'Grind', 'Size', 'Card'].map((label) => `${label} is required`)
  );
  await expect(role(page, 'combobox', 'Roast')).toHaveAccessibleDescription('Roast is required');
  await expectAccessible(page);

  await role(page, 'link', 'Roast').press('Enter');
  await expect(role(page, 'combobox', 'Roast')).toBeFocused();
  await role(page, 'link', 'Card').press('Enter');
  await expect(role(page, 'textbox', /^Card/)).toBeFocused();
});
