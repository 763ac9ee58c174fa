import { expect, test, type Route } from '@playwright/test';
import { open } from '../../support/page.js';
import { partsOf, PATH, SAVE } from './action-fixture.js';

const NOT_SENT = 'The form could not be sent. Please try again.';
const answer = (status: number, contentType: string, body: string) => (route: Route) =>
  route.fulfill({ status, contentType, body });

const OUTAGES = [
  ['a text 413', answer(413, 'text/plain', 'Too large'), 'The form is too large to send.'],
  ['an HTML 502', answer(502, 'text/html', '<h1>Bad gateway</h1>'), NOT_SENT],
  ['a JSON 403', answer(403, 'application/json', '{"message":"Sign in again"}'), 'Sign in again'],
  ['a sign-in page with status 200', answer(200, 'text/html', '<h1>Sign in</h1>'), NOT_SENT],
  ['JSON that no action wrote', answer(200, 'application/json', 'null'), NOT_SENT],
  ['a dropped connection', (route: Route) => route.abort(), NOT_SENT]
] as const;

test.beforeEach(({ page }) => open(page, PATH));

for (const [outage, respond, message] of OUTAGES) {
  test(`${outage} gives a form error, keeps the input, and a retry works`, async ({ page }) => {
    const note = partsOf(page, 'Note');
    let isDown = true;
    await page.route(SAVE, (route) => (isDown ? respond(route) : route.continue()));
    await note.title.fill('Plans');
    await note.form.getByLabel('PIN').fill('4711');
    await note.press('Save');

    await expect(note.alert).toHaveText(message);
    await expect(note.form).toHaveAttribute('aria-busy', 'false');
    await expect(note.title).toHaveValue('Plans');
    await expect(note.form.getByLabel('PIN')).toHaveValue('4711');

    isDown = false;
    await note.press('Save');
    await expect(page.getByTestId('done')).toHaveText('Saved Plans');
    await expect(note.alert).toBeEmpty();
  });
}

for (const [title, how, message] of [
  ['forbidden', 'error() with a message', 'This note is not yours'],
  ['broken', 'an internal error', NOT_SENT],
  ['unexplained', 'fail() with no reply', NOT_SENT],
  ['closed', 'a reply with a form error', 'Notes are closed']
]) {
  test(`${how} shows in the form, which keeps its input`, async ({ page }) => {
    const note = partsOf(page, 'Note');
    await note.title.fill(title);
    await note.press('Save');
    await expect(note.alert).toHaveText(message);
    await expect(note.title).toHaveValue(title);
  });
}

test('an error from the server lasts until its own field is edited', async ({ page }) => {
  const note = partsOf(page, 'Note');
  await note.title.fill('taken');
  await note.press('Save');
  await expect(note.title).toBeFocused();

  await page.keyboard.press('Tab');
  await page.keyboard.type('More');
  await expect(note.form.getByLabel('Body')).toHaveValue('More');
  await expect(note.errors).toHaveText('That title is in use');

  await note.title.press('x');
  await expect(note.errors).toBeEmpty();
});

test('a form that is created later does not show an earlier reply', async ({ page }) => {
  const note = partsOf(page, 'Note');
  await note.title.fill('taken');
  await note.press('Save');
  await expect(note.errors).toHaveText('That title is in use');
  await page.getByRole('button', { name: 'Remount' }).click();
  await expect(note.title).toHaveValue('');
  await expect(note.errors).toBeEmpty();
});
