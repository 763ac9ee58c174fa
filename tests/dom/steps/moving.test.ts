import { screen } from '@testing-library/svelte';
import { createForm, createSteps } from 'formwell';
import { describe, expect, test, vi } from 'vitest';
import { settle, slow } from '../../support/dom.js';
import { FILLED, labelled, press, renderWizard } from '../../support/steps.js';
import { user } from '../../support/user.js';

describe('going forward', () => {
  test("stops at this step's errors, and shows no later step's", async () => {
    const { form, steps, step } = await renderWizard({ rules: { 'address.city': 'required' } });
    expect(await steps.next()).toBe(false);
    expect([step.current, { ...form.errors.current }]).toEqual([0, { name: 'Name is required' }]);
    expect(document.activeElement).toBe(labelled('Name'));

    await user.keyboard('Sample');
    expect(await steps.next()).toBe(true);
    expect([step.current, { ...form.errors.current }]).toEqual([1, {}]);
  });

  test("tells `onInvalid` of a stop, and stays although an earlier step has a server's error", async () => {
    const onInvalid = vi.fn();
    const { form, steps, step } = await renderWizard({ initial: { name: 'Sample' }, onInvalid });
    form.setErrors({ email: 'Taken' });
    expect([await steps.go(2), step.current]).toEqual([false, 1]);
    expect(onInvalid.mock.calls).toEqual([
      [{ email: 'Taken', 'address.city': 'City is required' }]
    ]);
  });

  test('past a step renders it, so that the rules in its markup count', async () => {
    const { form, steps, step } = await renderWizard({ initial: { name: 'Sample' } });
    expect(await steps.go(2)).toBe(false);
    expect([step.current, Object.keys(form.errors.current)]).toEqual([1, ['address.city']]);
    expect(document.activeElement).toBe(labelled('City'));
  });

  test('checks again a step that was spoilt after it had passed', async () => {
    const { form, steps, step } = await renderWizard({ initial: FILLED });
    await steps.go(2);
    await steps.go(0);
    form.setValues({ address: { city: '' } });
    expect([await steps.go(2), step.current]).toEqual([false, 1]);
  });

  test('waits for a check, and moves one step however often Enter is pressed meanwhile', async () => {
    const validator = slow();
    const { calls } = validator;
    const { step } = await renderWizard({ initial: FILLED, rules: { name: validator } });
    await user.type(labelled('Name'), '{Enter}{Enter}');
    expect([step.current, calls.length]).toEqual([0, 1]);
    calls[0].resolve();
    await settle();
    expect(step.current).toBe(1);
  });

  test.each([
    ['going back', ({ steps }) => steps.back()],
    ['a reset', ({ form }) => form.reset()]
  ])('is called off by %s while it waits', async (_, interrupt) => {
    const validator = slow();
    const { calls } = validator;
    const wizard = await renderWizard({ initial: FILLED, rules: { 'address.city': validator } });
    await wizard.steps.next();
    const going = wizard.steps.next();
    await interrupt(wizard);
    for (const { resolve } of calls) resolve();
    expect([await going, wizard.step.current]).toEqual([false, 0]);
  });

  test("heeds a form-level check for this step's fields only", async () => {
    const validate = ({ name }) => ({ name: name === 'x' ? 'Too short' : '', vat: 'Never' });
    const { form, steps } = await renderWizard({ initial: { name: 'x' }, validate });
    expect(await steps.next()).toBe(false);
    form.setValues({ name: 'Sample' });
    expect(await steps.next()).toBe(true);
  });

  test('checks one column of a list at a time', async () => {
    const form = createForm({
      initial: { rows: [{ item: 'ink' }, {}] },
      rules: { 'rows.*.item': 'required', 'rows.*.price': 'required' }
    });
    const steps = createSteps(form, [['rows.*.item'], ['rows[*][price]'], []]);
    await steps.next();
    expect(Object.keys(form.errors.current)).toEqual(['rows.1.item']);
    form.setValues({ 'rows.1.item': 'pen' });
    expect([await steps.go(2), steps.step.current]).toEqual([false, 1]);
  });
});

describe('Enter', () => {
  test.each(['submit', 'button'])('means next when the Next button is a %s', async (nextType) => {
    const { form, step, onSubmit } = await renderWizard({}, { nextType });
    await user.type(labelled('Name'), 'Sample{Enter}');
    await settle();
    expect(step.current).toBe(1);
    await user.type(labelled('Note'), 'a{Enter}b');
    await user.type(labelled('City'), 'Oslo{Enter}');
    await settle();
    expect([step.current, form.submitCount.current]).toEqual([2, 0]);

    await press('Send');
    expect(onSubmit.mock.calls[0][0].address).toEqual({ city: 'Oslo', note: 'a\nb' });
  });

  test('is not what a `formnovalidate` button means', async () => {
    const { step, onSubmit } = await renderWizard();
    await press('Save draft');
    expect([step.current, onSubmit.mock.calls.length]).toEqual([0, 1]);
  });
});

describe('the focus', () => {
  test("goes to a step's first control on the page, or to the form if it has none", async () => {
    await renderWizard({ initial: FILLED });
    await press('Next');
    expect(document.activeElement).toBe(labelled('City'));
    await press('Back');
    expect(document.activeElement).toBe(labelled('Name'));
    await press('Next');
    await press('Next');
    expect(document.activeElement).toBe(screen.getByRole('form'));
  });

  test('stays where the page puts it', async () => {
    await renderWizard({ initial: FILLED }, { heading: true });
    await press('Next');
    expect(document.activeElement).toBe(screen.getByRole('heading'));
  });

  test('is not taken when nobody was in the page', async () => {
    const { steps } = await renderWizard({ initial: FILLED });
    await steps.next();
    expect(document.activeElement).toBe(document.body);
  });
});

describe('limits', () => {
  test('`back` and `next` stop at the ends', async () => {
    const steps = createSteps(createForm(), [['a'], ['b']]);
    expect([await steps.back(), await steps.next(), await steps.next()]).toEqual([
      false,
      true,
      false
    ]);
  });

  test.each([-1, 2, 0.5, '1'])('`go(%j)` is refused', async (index) => {
    const steps = createSteps(createForm(), [['a'], ['b']]);
    await expect(steps.go(index)).rejects.toThrow(`there is no step ${index}. The last is 1.`);
  });

  test.each([[[]], [['name', 'email']], [undefined]])('%j is no list of steps', (names) => {
    expect(() => createSteps(createForm(), names)).toThrow('steps are lists of names');
  });
});
