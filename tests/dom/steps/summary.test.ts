import { render as draw, screen } from '@testing-library/svelte';
import { SubmitError } from 'formwell';
import { ErrorSummary } from 'formwell/components';
import { expect, test } from 'vitest';
import { find, record, settle, slow } from '../../support/dom.js';
import { FILLED, labelled, press, renderWizard } from '../../support/steps.js';
import { user } from '../../support/user.js';

const summary = () => find('[data-error-summary]');
const links = () => screen.queryAllByRole('link').map((link) => link.textContent);

async function renderWithSummary(options = {}, props = {}) {
  const wizard = await renderWizard(options, props);
  draw(ErrorSummary, { of: wizard.form });
  return wizard;
}

test.each(['submit', 'button'])(
  'a step that fails opens the summary, which takes the focus each time, from a %s',
  async (nextType) => {
    await renderWithSummary({}, { nextType });
    for (let attempt = 0; attempt < 2; attempt++) {
      await press('Next');
      expect(links()).toEqual(['Name is required']);
      expect(document.activeElement).toBe(summary());
    }

    await user.type(labelled('Name'), 'Sample');
    await press('Next');
    expect(summary()).toBe(null);
    expect(document.activeElement).toBe(labelled('City'));
  }
);

test('going past a step that fails opens it there', async () => {
  const { steps } = await renderWithSummary({ initial: { name: 'Sample' } });
  await steps.go(2);
  await settle();
  expect(links()).toEqual(['City is required']);
  expect(document.activeElement).toBe(summary());
});

test("a step that passes keeps the focus, and a server's error never bars the way", async () => {
  const errors = { name: 'Try again', 'address.city': 'No delivery' };
  const onSubmit = () => Promise.reject(new SubmitError('Refused', { errors }));
  const { step } = await renderWithSummary({ initial: FILLED, onSubmit });
  for (const button of ['Next', 'Next', 'Send']) await press(button);
  expect([step.current, document.activeElement]).toEqual([0, summary()]);
  await press('Next');
  expect([step.current, document.activeElement]).toEqual([1, labelled('City')]);
});

test('`checking` lasts until the answer, or until the person goes elsewhere', async () => {
  const free = slow();
  const { steps } = await renderWizard({ initial: FILLED, rules: { 'address.city': free } });
  await steps.next();
  const seen = record(steps.checking);
  void steps.next();
  await steps.back();
  expect(seen).toEqual([true, false]);

  const arrived = steps.go(2);
  await settle();
  expect(steps.checking.current).toBe(true);
  for (const { resolve } of free.calls) resolve();
  expect([await arrived, steps.checking.current]).toEqual([true, false]);
});
