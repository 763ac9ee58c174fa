import { expect, test } from 'vitest';
import { control, find, mount } from '../../support/dom.js';

test('a required box with no name blocks a submit, says why and takes the focus', async () => {
  const form = mount('<input name="a"><input id="terms" type="checkbox" required>');
  expect(await form.submit()).toBe(false);
  expect(form.formError.current).toBe(find('#terms').validationMessage);
  expect(document.activeElement.id).toBe('terms');

  find('#terms').click();
  expect([await form.submit(), form.formError.current]).toEqual([true, undefined]);
});

test("the page's own setCustomValidity blocks a submit, and shows on its field", async () => {
  const form = mount('<input name="a"><input name="b">');
  control('b').setCustomValidity('Not that');
  expect([await form.submit(), form.errors.current]).toEqual([false, { b: 'Not that' }]);
  expect(document.activeElement).toBe(control('b'));

  control('b').setCustomValidity('');
  expect([await form.submit(), form.errors.current]).toEqual([true, {}]);
});
