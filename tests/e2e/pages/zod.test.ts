import { expect, test } from '@playwright/test';
import { example, expectAccessible, open } from '../../support/page.js';

const booked = {
  email: 'ada@example.com',
  day: '2030-01-02T00:00:00.000Z',
  seats: 2,
  route: 'harbour',
  reminder: false
};

test.use({ timezoneId: 'America/Los_Angeles' });

test('the schema gives the defaults and the messages, and the server gets its types', async ({
  page
}) => {
  await open(page, '/zod');
  const field = (label: string) => example(page).getByLabel(label);
  await expect(field('Seats')).toHaveValue('2');
  await field('Seats').fill('9');
  await field('Seats').press('Enter');
  await expect(field('Email')).toHaveAccessibleDescription(/like ada@example.com/);
  await expect(field('Day').first()).toHaveAccessibleDescription('Day is required');
  await expect(field('Seats')).toHaveAccessibleDescription('A tour takes eight at most');
  await expectAccessible(page);

  await field('Email').fill('ada@example.com');
  await field('Day').first().fill('2030-01-02');
  await field('Seats').fill('');
  await field('Route').selectOption('harbour');
  await field('Remind me').press('Space');
  await field('Email').press('Enter');
  expect(JSON.parse(await example(page).locator('pre').innerText())).toEqual(booked);
});

test('without JavaScript, an unticked box stays so after a refused post', async ({ page }) => {
  await page.route('**/*.js', (route) => route.abort());
  await page.goto('/zod');
  const field = (label: string) => example(page).getByLabel(label);
  await field('Email').fill('ada');
  await field('Day').first().fill('2030-01-02');
  await field('Route').selectOption('harbour');
  await field('Remind me').uncheck();
  await field('Email').press('Enter');
  await expect(field('Email')).toHaveAccessibleDescription(/like ada@example.com/);
  await expect(field('Remind me')).not.toBeChecked();

  await field('Email').fill('ada@example.com');
  await field('Email').press('Enter');
  expect(JSON.parse(await example(page).locator('pre').innerText())).toEqual(booked);
});
