import { createSteps } from 'formwell';
import { nativeMessages } from 'formwell/plugins';
import { expect, test, vi } from 'vitest';
import { control, mount, settle, type } from '../../support/dom.js';

const native = (markup, options) => mount(markup, { plugins: [nativeMessages()], ...options });

/** The bubbles that the browser is asked for. */
function bubbles() {
  const shown = [];
  vi.spyOn(HTMLInputElement.prototype, 'reportValidity').mockImplementation(function () {
    shown.push(this.validationMessage);
  });
  return shown;
}

test('makes :invalid follow the rules before any message shows', () => {
  const form = native('<input name="email" data-rules="required|email">');
  const state = () => [control('email').matches(':invalid'), control('email').validationMessage];
  expect(state()).toEqual([true, 'Email is required']);
  type('email', 'a');
  expect(state()).toEqual([true, 'Email must be a valid email address']);
  type('email', 'a@example.com');
  expect(state()).toEqual([false, '']);
  expect(form.errors.current).toEqual({});
});

test('follows a rule that reads another field', () => {
  native(
    `<input name="from" value="2030-01-01"><input name="to" value="2030-01-05" data-rules="after:from">`
  );
  type('from', '2030-02-01');
  expect(control('to').validationMessage).toBe('To must be after From');
});

test("does not mistake its own message for the browser's", () => {
  const form = native('<input name="code" pattern="\\d+" value="a">', { constraints: 'browser' });
  expect(control('code').validity.customError).toBe(true);
  type('code', '1');
  expect([form.valid.current, control('code').validity.valid]).toEqual([true, true]);
});

test('opens one bubble on a failed submit, at the first control that can show one', async () => {
  const shown = bubbles();
  const form = native(
    '<input type="hidden" name="token"><input name="town"><input name="email" value="a">',
    { rules: { email: 'email', town: 'required', token: 'required' } }
  );
  await form.validate();
  await form.submit();
  await settle();
  expect(shown).toEqual(['Town is required']);
});

test("opens a bubble for the server's error, which does not block the next try", async () => {
  const shown = bubbles();
  const onSubmit = vi.fn().mockImplementationOnce((_, { setErrors }) => setErrors({ town: 'No' }));
  const form = native('<input name="town">', { onSubmit });
  await form.submit();
  await settle();
  expect(shown).toEqual(['No']);
  expect(await form.submit()).toBe(true);
  expect(control('town').validity.valid).toBe(true);
});

test('opens a bubble when a step fails its checks', async () => {
  const shown = bubbles();
  const form = native('<input name="town" required>');
  await createSteps(form, [['town'], []]).next();
  await settle();
  expect(shown).toEqual(['Town is required']);
});

test('moves with controls that swap names', async () => {
  native('<input name="a" value="x"><input name="b" value="1">', { rules: { a: 'digits' } });
  const [first, second] = [control('a'), control('b')];
  [first.name, second.name] = ['b', 'a'];
  await settle();
  expect([first.validity.valid, second.validity.valid]).toEqual([true, true]);
});
