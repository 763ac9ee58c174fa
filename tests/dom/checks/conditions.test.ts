import { expect, test } from 'vitest';
import { mount, type } from '../../support/dom.js';

test('a section is checked and sent only while its condition is true, and keeps its values', async () => {
  const form = mount('<input name="way"><input name="home.zip" value="x" required>', {
    rules: { way: 'trim|lowercase', home: 'only-if:way,post', 'home.zip': 'digits' }
  });
  expect(await form.send()).toStrictEqual({ way: '' });
  type('way', ' Post');
  expect(form.errors.current).toEqual({ 'home.zip': 'Zip must have only digits' });
  type('way', 'mail');
  expect([form.errors.current, form.values.current.home]).toEqual([{}, { zip: 'x' }]);
});

test('a bound follows its field, as the markup of that field converts it', async () => {
  const form = mount(
    '<input name="low" data-rules="integer" value="1,000"><input name="high" data-rules="gt:low" value="5">'
  );
  await form.submit();
  expect(form.errors.current).toEqual({ high: 'High must be more than Low' });
  type('low', '4');
  expect(form.errors.current).toEqual({});
});

test('a record fills the radios of a question, and "no" is an answer', async () => {
  const form = mount(
    '<input type="radio" name="q" value="yes" required><input type="radio" name="q" value="no">',
    { rules: { q: 'required|yes-no' }, initial: { q: false } }
  );
  expect(document.querySelector(':checked').value).toBe('no');
  expect(await form.send()).toEqual({ q: false });
});

test('the field that a secret must match is a secret too', () => {
  const form = mount('<input name="first"><input name="again" data-rules="secret|match:first">');
  expect(form.field('first').secret).toBe(true);
});
