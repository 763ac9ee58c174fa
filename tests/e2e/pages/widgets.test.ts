import { expect, test, type Page } from '@playwright/test';
import { retype, tabTo } from '../../support/keyboard.js';
import { watchPosts } from '../../support/network.js';
import { example, expectAccessible, open } from '../../support/page.js';

function partsOf(page: Page) {
  const part = (role: Parameters<Page['getByRole']>[0], name: string) =>
    example(page).getByRole(role, { name });
  return {
    part,
    role: part('combobox', 'Role'),
    office: part('combobox', 'Office'),
    start: part('group', 'First day'),
    month: part('spinbutton', 'month'),
    active: part('switch', 'Can sign in'),
    agreed: part('checkbox', 'Has signed')
  };
}

async function expectShown(page: Page, shown) {
  const { part, role, office, start, active, agreed } = partsOf(page);
  await expect(role).toHaveText(shown.role);
  await expect(office).toHaveValue(shown.office);
  await expect(start.getByRole('spinbutton')).toHaveText(shown.start);
  await expect(part('radio', shown.digest)).toBeChecked();
  await expect(active).toBeChecked({ checked: shown.active });
  await expect(agreed).toBeChecked();
}

const SAMPLE = {
  role: 'Editor',
  office: 'Lyon',
  start: ['03', '04', '2024'],
  digest: 'Weekly',
  active: true
};
const EDITED = {
  role: 'Administrator',
  office: 'Oslo',
  start: ['11', '12', '2025'],
  digest: 'Never',
  active: false
};

async function editByKeyboard(page: Page) {
  const { part, role, office, month, active } = partsOf(page);
  const { keyboard } = page;
  await tabTo(role);
  await keyboard.press('Enter');
  await expect(part('option', 'Editor')).toHaveAttribute('data-highlighted');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await retype(office, 'os');
  await expect(example(page).getByRole('option')).toHaveText(['Oslo']);
  await expect(part('option', 'Oslo')).toHaveAttribute('data-highlighted');
  await keyboard.press('Enter');
  await tabTo(month);
  await keyboard.type('11122025', { delay: 30 });
  await tabTo(part('radio', 'Weekly'));
  await keyboard.press('ArrowDown');
  await tabTo(active);
  await keyboard.press('Space');
  await expectShown(page, EDITED);
}

test.beforeEach(({ page }) => open(page, '/widgets'));

test('a record is edited with the keyboard alone, and the server stores what was shown', async ({
  page
}) => {
  const posts = watchPosts(page);
  await expectShown(page, SAMPLE);
  await expect(page.locator('[data-inspector] tbody')).not.toContainText('dirty');
  await editByKeyboard(page);
  await tabTo(partsOf(page).part('button', 'Save'));
  await page.keyboard.press('Enter');
  await expect(example(page).getByRole('status')).toHaveText('Saved.');
  expect(posts).toHaveLength(1);

  await open(page, '/widgets');
  await expectShown(page, EDITED);
});

test('a reset reaches every widget', async ({ page }) => {
  await editByKeyboard(page);
  await partsOf(page).part('button', 'Undo changes').click();
  await expectShown(page, SAMPLE);
});

test('a day is picked from the calendar, and a label works its switch', async ({ page }) => {
  const { part } = partsOf(page);
  await part('button', 'Open the calendar').click();
  await page.getByRole('button', { name: 'March 15' }).click();
  await example(page).getByText('Can sign in').click();
  await part('button', 'Save').click();
  await expect(example(page).getByRole('status')).toHaveText('Saved.');
  await open(page, '/widgets');
  await expectShown(page, { ...SAMPLE, start: ['03', '15', '2024'], active: false });
});

test('errors name their widgets, describe them, and lead to them', async ({ page }) => {
  const { part, office, month, agreed } = partsOf(page);
  await office.clear();
  await month.press('Backspace');
  await agreed.click();
  await part('button', 'Save').click();

  const errors = [
    [office, 'Office is required'],
    [month, 'First day is required'],
    [agreed, 'A member must have signed the agreement']
  ] as const;
  await expect(example(page).getByRole('link')).toHaveText(errors.map(([, text]) => text));
  await expectAccessible(page);
  for (const [widget, text] of errors) {
    await part('link', text).press('Enter');
    await expect(widget).toBeFocused();
    await expect(widget).toHaveAccessibleDescription(new RegExp(text));
    await expect(widget).toHaveAttribute('aria-invalid', 'true');
  }
});
