import { describe, expect, test, vi } from 'vitest';
import {
  add,
  control,
  find,
  mount,
  record,
  remove,
  settle,
  slow,
  type,
  visit
} from '../../support/dom.js';

const MARKUP = `<input name="a" required><input name="b" value="default" data-warn="email">
  <input name="c" type="hidden" value="default"><input id="unnamed"><button type="reset"></button>`;

describe.each([
  ['reset()', (form) => form.reset()],
  ['a reset button', () => find('[type=reset]').click()]
])('%s', (_, reset) => {
  test('restores the baseline, and clears every message and flag', async () => {
    const onReset = vi.fn();
    const form = mount(MARKUP, { initial: { a: 'first', id: 7 }, onReset });
    form.setValues({ a: '1', b: '2', c: '3', id: 8, extra: 9 });
    type(find('#unnamed'), 'x');
    await form.submit();
    form.setErrors({ a: 'Refused', '': 'Closed' });
    reset(form);
    await settle();
    expect(form.values.current).toEqual({ a: 'first', b: 'default', c: 'default', id: 7 });
    expect([...document.querySelectorAll('input')].map(({ value }) => value).join()).toBe(
      'first,default,default,'
    );
    for (const name of ['errors', 'warnings', 'touched', 'dirty'])
      expect(form[name].current, name).toEqual({});
    for (const name of ['modified', 'submitted', 'submitCount', 'formError'])
      expect(form[name].current, name).toBeFalsy();
    expect([find('[aria-invalid]'), onReset.mock.calls.length]).toEqual([null, 1]);
  });

  test('after a submit shows no message at any point, even on leaving the field', async () => {
    const form = mount(MARKUP);
    const widget = vi.fn();
    form.element.addEventListener('reset', widget);
    const seen = record(form.errors);
    control('a').focus();
    type('a', '1');
    await form.submit();
    reset(form);
    control('a').blur();
    await settle();
    expect([seen, form.touched.current, widget.mock.calls.length]).toEqual([[], {}, 1]);
    await visit('a');
    expect(form.errors.current).toEqual({ a: 'A is required' });
  });

  test('cancels a submit that is waiting for a check', async () => {
    const check = slow();
    const form = mount(MARKUP, { initial: { a: '1' }, rules: { a: check } });
    const sending = form.submit();
    reset(form);
    for (const call of check.calls) call.resolve();
    expect([await sending, form.submitting.current]).toEqual([false, false]);
    expect(form.onSubmit).not.toHaveBeenCalled();
  });

  test('leaves a write that follows it in the same tick', async () => {
    const form = mount(MARKUP);
    reset(form);
    form.setValues({ a: 'after', c: 'after' });
    await settle();
    expect(await form.send()).toEqual({ a: 'after', b: 'default', c: 'after' });
  });

  test('leaves what onReset writes', async () => {
    const form = mount(MARKUP, { onReset: () => form.setValues({ a: 'fresh' }) });
    reset(form);
    await settle();
    expect([form.values.current.a, control('a').value]).toEqual(['fresh', 'fresh']);
  });

  test('restores rich text', async () => {
    const form = mount(`${MARKUP}<p contenteditable data-name="x" data-html><b>a</b></p>`);
    type('x', 'b');
    reset(form);
    await settle();
    expect([control('x').innerHTML, form.modified.current]).toEqual(['<b>a</b>', false]);
  });

  test('does not bring back the value of a removed control', async () => {
    const form = mount(MARKUP, { initial: { a: '1' } });
    await remove('b');
    reset(form);
    expect(form.values.current).toEqual({ a: '1', c: 'default' });
  });

  test('works when the page stops the event from bubbling', async () => {
    const form = mount(MARKUP, { initial: { a: 'first' } });
    form.element.addEventListener('reset', (event) => event.stopPropagation());
    type('a', 'typed');
    reset(form);
    await settle();
    expect([form.values.current.a, control('a').value]).toEqual(['first', 'first']);
  });
});

test('a native reset that the page cancels changes nothing', async () => {
  const form = mount(MARKUP);
  form.element.addEventListener('reset', (event) => event.preventDefault());
  type('a', 'typed');
  find('[type=reset]').click();
  await settle();
  expect([form.values.current.a, control('a').value]).toEqual(['typed', 'typed']);
});

test('reset(values) merges into the baseline, for later resets and controls too', async () => {
  const form = mount(MARKUP, { initial: { a: 'first', id: 7 } });
  form.reset({ b: 'saved', later: 'saved' });
  const baseline = { a: 'first', b: 'saved', c: 'default', id: 7, later: 'saved' };
  expect([form.values.current, form.modified.current]).toEqual([baseline, false]);
  await add(form.element, '<input name="later">');
  type('b', 'default');
  expect(form.dirty.current).toEqual({ b: true });
  find('[type=reset]').click();
  expect(await form.send()).toEqual(baseline);
});

test('reset serves as an event handler', () => {
  const form = mount('<input name="a">');
  type('a', 'typed');
  form.reset(new MouseEvent('click'));
  expect(form.values.current).toEqual({ a: '' });
});

test('a reset inside onSubmit leaves a clean form that was submitted', async () => {
  const form = mount(MARKUP, { onSubmit: (_, { reset }) => reset() });
  type('a', '1');
  expect(await form.submit()).toBe(true);
  expect([form.errors.current, form.submitted.current]).toEqual([{}, true]);
});

test('reset(values) with the converted values that were sent is not modified', async () => {
  const form = mount('<input name="n" data-rules="number"><input name="d" data-rules="date">', {
    locale: 'de',
    onSubmit: (values, { reset }) => reset(values)
  });
  type('n', '1,234');
  type('d', '3.4.2030');
  await form.submit();
  expect([control('n').value, control('d').value]).toEqual(['1,234', '2030-04-03']);
  expect([form.modified.current, form.valid.current]).toEqual([false, true]);
});
