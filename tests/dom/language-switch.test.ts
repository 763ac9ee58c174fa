import { createForm } from 'formwell';
import { ar, de, fr } from 'formwell/locales';
import { SvelteMap } from 'svelte/reactivity';
import { expect, test } from 'vitest';
import { control, find, mount, settle, visit } from '../support/dom.js';

function switchable(markup, options) {
  const page = new SvelteMap([['locale', 'en']]);
  const form = mount(markup, { ...options, locale: () => page.get('locale') });
  const switchTo = (locale) => (page.set('locale', locale), settle());
  return { form, switchTo };
}

test('shown errors and warnings are reworded, and hidden ones stay hidden', async () => {
  const { form, switchTo } = switchable(
    '<input name="city" required /><input name="code" data-warn="minlen:3" /><input name="other" required />'
  );
  await visit('city');
  await visit('code', 'x');
  await switchTo(de);
  expect({ ...form.errors.current }).toEqual({ city: 'City ist ein Pflichtfeld' });
  expect(form.field('code').warning).toBe('Code muss mindestens 3 Zeichen haben');
  expect(form.validity.current.other.message).toBe('Other ist ein Pflichtfeld');
  await switchTo(undefined);
  expect(form.errors.current.city).toBe('City is required');
});

test('a message takes the label that the page shows in the new language', async () => {
  const { form, switchTo } = switchable(
    '<label><span>City</span><input name="city" required /></label>'
  );
  await visit('city');
  const switched = switchTo(de);
  queueMicrotask(() => (find('span').textContent = 'Stadt'));
  await switched;
  expect(form.errors.current.city).toBe('Stadt ist ein Pflichtfeld');
});

test('numbers and dates are read again, and the text is left alone', async () => {
  const { form, switchTo } = switchable(
    '<input name="sum" data-rules="number" /><input name="day" data-rules="date" />'
  );
  await visit('sum', '1,234');
  await visit('day', '3/4/2026');
  expect(await form.send()).toEqual({ sum: 1234, day: '2026-03-04' });
  await switchTo(fr);
  expect(await form.send()).toEqual({ sum: 1.234, day: '2026-04-03' });
  expect(control('sum').value).toBe('1,234');
});

test('a number that code gave keeps its value, and is written anew', async () => {
  const { form, switchTo } = switchable('<input name="sum" data-rules="number" />');
  await switchTo(de);
  form.setValues({ sum: 1.234 });
  expect(control('sum').value).toBe('1,234');
  await switchTo('en');
  expect([control('sum').value, await form.send()]).toEqual(['1.234', { sum: 1.234 }]);
});

test('an error comes and goes with the reading', async () => {
  const { form, switchTo } = switchable('<input name="sum" data-rules="number|max:1.5" />');
  await visit('sum', '2,5');
  expect(form.errors.current.sum).toBe('Sum must be a number, such as 1234.5');
  await switchTo(de);
  expect(form.errors.current.sum).toBe('Sum darf höchstens 1,5 sein');
  await visit('sum', '1,5');
  expect(form.valid.current).toBe(true);
  await switchTo('en');
  expect(form.valid.current).toBe(false);
});

test("the form's own failure and the components' words follow", async () => {
  const { form, switchTo } = switchable('', { validate: () => false });
  await form.submit();
  await switchTo(de);
  expect(form.formError.current).toBe('Das Formular ist ungültig');
  await switchTo(ar);
  expect(form.template('ui:summary-title')).toBe(ar.messages['ui:summary-title']);
});

test('a malformed tag is refused at once, by name', () => {
  expect(() => createForm({ locale: { ...de, tag: 'de_CH' } })).toThrow(/"de_CH" is no BCP 47 tag/);
});
