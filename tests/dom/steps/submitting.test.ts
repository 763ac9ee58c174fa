import { SubmitError } from 'formwell';
import { describe, expect, test } from 'vitest';
import { pick, settle } from '../../support/dom.js';
import { FILLED, labelled, press, renderWizard } from '../../support/steps.js';
import { user } from '../../support/user.js';

describe('values', () => {
  test('outlive their step, come back on screen, and are posted with their files', async () => {
    let sent, posted;
    const { steps } = await renderWizard({
      onSubmit: (values, { formData }) => void ([sent, posted] = [values, formData])
    });
    await user.type(labelled('Name'), 'Sample');
    await steps.next();
    await user.type(labelled('City'), 'Oslo');
    await user.click(labelled('Fast'));
    await user.click(labelled('Wrap'));

    await steps.back();
    expect(labelled('Name').value).toBe('Sample');
    pick(labelled('Photo'), new File(['…'], 'me.png'));
    await steps.next();
    expect([labelled('City').value, labelled('Fast').checked, labelled('Wrap').checked]).toEqual([
      'Oslo',
      true,
      true
    ]);
    await steps.next();
    await press('Send');

    expect(sent).toMatchObject({
      name: 'Sample',
      business: false,
      speed: 'fast',
      extras: ['wrap']
    });
    expect(sent.photo.name).toBe('me.png');
    expect([...posted].map(([name, value]) => `${name}=${value.name ?? value}`).sort()).toEqual([
      'address.city=Oslo',
      'address.note=',
      'email=',
      'extras=wrap',
      'name=Sample',
      'photo=me.png',
      'speed=fast'
    ]);
  });

  test('and rules go with a control that its own step puts away', async () => {
    const { form, steps } = await renderWizard({ initial: FILLED });
    await user.click(labelled('Business'));
    expect(await steps.next()).toBe(false);
    await user.click(labelled('Business'));
    expect(await steps.next()).toBe(true);
    expect(form.values.current).not.toHaveProperty('company');
  });

  test('and rules go with a control that an earlier answer now hides', async () => {
    const { form, steps } = await renderWizard({
      initial: { ...FILLED, business: true, company: 'Sample Ltd' }
    });
    expect(await steps.go(2)).toBe(false);
    await steps.back();
    await user.click(labelled('Business'));
    expect(await steps.go(2)).toBe(true);
    expect(await form.submit()).toBe(true);
  });

  test('of such a control stay with `keep`', async () => {
    const { form } = await renderWizard({ keep: true });
    await user.click(labelled('Business'));
    await user.type(labelled('Company'), 'Sample Ltd');
    await user.click(labelled('Business'));
    expect(form.values.current.company).toBe('Sample Ltd');
  });

  test('are back at their baseline in every step after a reset', async () => {
    const { form, steps, step } = await renderWizard({ initial: FILLED });
    await user.type(labelled('Name'), 's');
    await steps.next();
    await user.type(labelled('City'), 's');
    await user.click(labelled('Fast'));
    await steps.next();
    form.reset();
    await settle();

    expect([step.current, labelled('Name').value, form.modified.current]).toEqual([
      0,
      'Sample',
      false
    ]);
    await steps.next();
    expect([labelled('City').value, labelled('Slow').checked]).toEqual(['Oslo', true]);
  });
});

describe('a failed submit', () => {
  const errors = { 'address.city': 'We do not go there', email: 'Taken' };

  test('returns to the first step with an error, and focuses it', async () => {
    const { form, steps, step, onSubmit } = await renderWizard({ initial: FILLED });
    await steps.go(2);
    form.setValues({ 'address.city': '' });
    await press('Send');
    expect([step.current, form.errors.current['address.city']]).toEqual([1, 'City is required']);
    expect(document.activeElement).toBe(labelled('City'));
    expect(labelled('City').getAttribute('aria-invalid')).toBe('true');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test.each([
    ['sets', async (_, { setErrors }) => setErrors(errors)],
    ['throws', () => Promise.reject(new SubmitError('Refused', { errors }))]
  ])(
    "does so when `onSubmit` %s a server's errors, which wait in later steps",
    async (_, onSubmit) => {
      const { form, steps, step } = await renderWizard({ initial: FILLED, onSubmit });
      await steps.go(2);
      await press('Send');
      expect([step.current, { ...form.errors.current }]).toEqual([0, errors]);
      expect(document.activeElement).toBe(labelled('Email'));

      await user.keyboard('a@example.com');
      await steps.next();
      expect({ ...form.errors.current }).toEqual({ 'address.city': 'We do not go there' });
    }
  );

  test('stays on the last step if no field is to blame', async () => {
    const onSubmit = () => Promise.reject(new SubmitError('Offline'));
    const { form, steps, step } = await renderWizard({ initial: FILLED, onSubmit });
    await steps.go(2);
    await press('Send');
    expect([step.current, form.formError.current]).toEqual([2, 'Offline']);
  });

  test('from code goes on to a later step that has an error', async () => {
    const rules = { 'address.city': 'required' };
    const { form, step } = await renderWizard({ initial: { name: 'Sample' }, rules });
    expect([await form.submit(), step.current]).toEqual([false, 1]);
  });
});
