import { expect, test, type Page } from '@playwright/test';
import { retype } from '../../support/keyboard.js';
import { hold } from '../../support/network.js';
import { hydrated, open } from '../../support/page.js';

const valuesOf = async (page: Page) => JSON.parse(await page.getByTestId('values').innerText());
const control = (page: Page, label: string) => page.getByLabel(label).first();

/** Opens a page but holds back its scripts. The result lets them load, and waits for hydration. */
async function openSlowly(page: Page, path: string) {
  const { release } = await hold(page, /\.(js|ts)(\?|$)/);
  await page.goto(path, { waitUntil: 'domcontentloaded' });
  return async () => {
    await expect(page.locator('html[data-hydrated]')).toHaveCount(0);
    release();
    await hydrated(page);
  };
}

async function refresh(page: Page, revision: number) {
  await page.evaluate((revision) => {
    document.cookie = `revision=${revision}`;
    dispatchEvent(new Event('online'));
  }, revision);
  await expect(control(page, 'City')).toHaveValue(`city ${revision}`);
}

for (const markup of ['plain', 'props', 'bound']) {
  test.describe(`with ${markup} markup`, () => {
    const path = `/fixtures/hydration?markup=${markup}`;

    for (const initial of [false, true]) {
      const title = `what is entered before hydration stays, ${initial ? 'over' : 'with no'} initial`;
      test(title, async ({ page }) => {
        const hydrate = await openSlowly(page, path + (initial ? '&initial' : ''));
        const days = initial && markup === 'props' ? ['mon', 'tue'] : ['tue'];
        await control(page, 'Bio').fill('early bio');
        await retype(control(page, 'Age'), '7');
        await control(page, 'News').click();
        const news = await control(page, 'News').isChecked();
        await control(page, 'Pro').check();
        await control(page, 'Tuesday').check();
        await control(page, 'Size').selectOption('l');
        await control(page, 'Note').fill('early note');
        const photo = { name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('…') };
        await control(page, 'Photo').setInputFiles(photo);
        if (initial) await control(page, 'Item').fill('early item');
        await control(page, 'Name').fill('eary');
        await page.keyboard.press('ArrowLeft');
        await hydrate();
        await page.keyboard.type('l');

        await expect
          .poll(() => valuesOf(page))
          .toEqual({
            name: 'early',
            city: initial ? 'city 1' : '',
            bio: 'early bio',
            age: 7,
            news,
            plan: 'pro',
            days,
            size: 'l',
            note: 'early note',
            photo: 'me.png',
            ...(initial && { rows: [{ item: 'early item' }] })
          });
        await expect(control(page, 'Name')).toHaveValue('early');
        await expect(control(page, 'Size')).toHaveValue('l');
        await expect(control(page, 'Pro')).toBeChecked();
        await expect(control(page, 'News')).toBeChecked({ checked: news });
      });
    }

    test('a page that nobody touched shows `initial`, and is not modified', async ({ page }) => {
      await open(page, `${path}&initial`);
      await expect(control(page, 'Bio')).toHaveValue('bio 1');
      await expect(control(page, 'Size')).toHaveValue('m');
      for (const label of ['News', 'Free', 'Monday'])
        await expect(control(page, label)).toBeChecked();
      await expect(page.getByTestId('dirty')).toHaveText('');
    });

    test('early typing is an edit, which outlasts a refresh but not a reset', async ({ page }) => {
      const hydrate = await openSlowly(page, `${path}&initial`);
      await control(page, 'Name').fill('early');
      await hydrate();
      await expect(page.getByTestId('dirty')).toHaveText('name');
      await refresh(page, 2);
      await expect(control(page, 'Name')).toHaveValue('early');
      await page.getByRole('button', { name: 'Reset' }).click();
      await expect(control(page, 'Name')).toHaveValue('name 2');
      await expect(page.getByTestId('dirty')).toHaveText('');
    });

    test('a refresh during typing leaves the text and caret, and the rest follows', async ({
      page
    }) => {
      await open(page, `${path}&initial`);
      await control(page, 'News').uncheck();
      await control(page, 'Name').fill('tyed');
      await page.keyboard.press('ArrowLeft');
      await page.keyboard.press('ArrowLeft');
      await refresh(page, 2);
      await page.keyboard.type('p');

      await expect(control(page, 'Name')).toHaveValue('typed');
      await expect(control(page, 'Item')).toHaveValue('item 2');
      expect(await valuesOf(page)).toMatchObject({
        name: 'typed',
        news: false,
        bio: 'bio 2',
        age: 32
      });
      await expect(page.getByTestId('dirty')).toHaveText('name news');
    });
  });
}

test('a rendered value that is cleared before hydration stays cleared', async ({ page }) => {
  const hydrate = await openSlowly(page, '/fixtures/hydration?markup=props&initial');
  await control(page, 'Name').clear();
  await control(page, 'Monday').uncheck();
  await hydrate();
  await expect.poll(() => valuesOf(page)).toMatchObject({ name: '', days: [] });
});
