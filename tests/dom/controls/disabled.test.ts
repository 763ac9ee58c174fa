import { expect, test } from 'vitest';
import { control, find, mount, query, settle, slow, type, visit } from '../../support/dom.js';

test('a disabled control stays in values, but is neither checked nor submitted', async () => {
  const form = mount(
    '<input name="a.off" value="x" disabled minlength="5"><input name="a.fixed" value="y" readonly>',
    { rules: { 'a.off': 'email' } }
  );
  expect(form.values.current).toEqual({ a: { off: 'x', fixed: 'y' } });
  expect(await form.send()).toEqual({ a: { fixed: 'y' } });
  expect(query(form.onSubmit.mock.lastCall[1].formData)).toBe('a.fixed=y');
});

test('a required input in a disabled fieldset is skipped, then enforced', async () => {
  const form = mount(
    '<fieldset disabled><legend><input name="on" type="checkbox"></legend><input name="a" required></fieldset>'
  );
  expect(await form.send()).toEqual({ on: false });
  find('fieldset').disabled = false;
  await settle();
  expect(form.valid.current).toBe(false);
  expect(await form.submit()).toBe(false);
  expect(form.errors.current).toEqual({ a: 'A is required' });
});

test('a control that is enabled after a submit starts with no message', async () => {
  const form = mount('<input name="a" required disabled>');
  await form.submit();
  control('a').disabled = false;
  await settle();
  expect([form.errors.current, form.touched.current]).toEqual([{}, {}]);
});

test('disabling a control takes its message away, and aborts its check', async () => {
  const check = slow();
  const form = mount('<input name="a" required><input name="b">', { rules: { b: check } });
  await visit('a');
  control('a').disabled = control('b').disabled = true;
  await settle();
  expect([form.errors.current, form.valid.current]).toEqual([{}, true]);
  expect(control('a').hasAttribute('aria-invalid')).toBe(false);
  expect(check.calls[0].context.signal.aborted).toBe(true);
});

test('a control that is enabled in the tick of the submit counts', async () => {
  const form = mount('<input name="a" required disabled>');
  control('a').disabled = false;
  expect(await form.submit()).toBe(false);
});

test('a disabled box of a group stays in values, and is left out of the submit', async () => {
  const form = mount(`<input type="checkbox" name="x" value="a" checked disabled>
    <input type="checkbox" name="x" value="b" checked>`);
  expect(await form.send()).toEqual({ x: ['b'] });
  expect(form.values.current).toEqual({ x: ['a', 'b'] });
  control('x', 'a').disabled = false;
  expect(await form.send()).toEqual({ x: ['a', 'b'] });
});

test('of two controls with one name, the enabled one is submitted', async () => {
  const form = mount(
    '<select name="x" disabled><option>a</option></select><input name="x" required>'
  );
  type(find('input'), 'typed');
  await settle();
  expect(await form.send()).toEqual({ x: 'typed' });
  expect(find('input').value).toBe('typed');
});

test('controls that the page disables during a submit still count', async () => {
  const check = slow();
  const form = mount(
    '<fieldset><input name="a" value="1"><input name="b" type="checkbox" checked></fieldset>',
    { rules: { a: check } }
  );
  const sending = form.send();
  find('fieldset').disabled = true;
  await settle();
  check.calls[0].resolve();
  expect(await sending).toEqual({ a: '1', b: true });
  expect(query(form.onSubmit.mock.lastCall[1].formData)).toBe('a=1&b=on');
});

test('a control that was disabled during a submit, and stays so, is skipped afterwards', async () => {
  const onSubmit = slow();
  const form = mount('<input name="a" value="1" required>', { onSubmit });
  const sending = form.submit();
  control('a').disabled = true;
  await settle();
  onSubmit.calls[0].resolve();
  await sending;
  form.setValues({ a: '' });
  await settle();
  expect([form.errors.current, form.valid.current]).toEqual([{}, true]);
});
