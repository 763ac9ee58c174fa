import { SubmitError } from 'formwell';
import { describe, expect, test, vi } from 'vitest';
import {
  control,
  find,
  mount,
  query,
  record,
  settle,
  slow,
  takeLog,
  type
} from '../../support/dom.js';

const MARKUP = `<input name="a" required><input name="b" value="2" data-rules="number">
  <button name="intent" value="save"></button><button formnovalidate id="draft"></button>`;
const FAILED = 'The form could not be sent. Please try again.';

/** A form whose callbacks and events are noted in `heard`, in order. */
function watched(options = {}, markup = MARKUP) {
  const heard = [];
  const note = (name) => (detail) => void heard.push([name, detail]);
  const callbacks = ['onInvalid', 'onSuccess', 'onError'].map((name) => [name, note(name)]);
  const form = mount(markup, { ...Object.fromEntries(callbacks), ...options });
  for (const name of ['submit', 'forminvalid', 'formsuccess', 'formerror'])
    form.element.addEventListener(name, ({ detail }) => note(name)(detail));
  return Object.assign(form, { heard });
}
const press = (selector = 'button') => (find(selector).click(), settle());

test('an invalid submit sends nothing, shows every error and focuses the first', async () => {
  const form = watched();
  type('b', 'x');
  await press();
  const errors = { a: 'A is required', b: expect.stringMatching('must be a number') };
  expect(form.heard).toEqual([
    ['onInvalid', errors],
    ['forminvalid', errors]
  ]);
  expect(form.onSubmit).not.toHaveBeenCalled();
  expect(document.activeElement).toBe(control('a'));
  expect([form.submitCount.current, form.submitted.current]).toEqual([1, false]);
});

test('a valid submit gives onSubmit the values and context, and onSuccess its result', async () => {
  const form = watched({ onSubmit: vi.fn(async () => 'Saved'), meta: { user: 7 } });
  type('a', '1');
  await press();
  const [values, context] = form.onSubmit.mock.lastCall;
  expect(values).toEqual({ a: '1', b: 2 });
  expect(context).toMatchObject({ changed: ['a'], meta: { user: 7 }, reset: form.reset });
  expect([context.element, context.submitter]).toEqual([form.element, find('button')]);
  expect(query(context.formData)).toBe('a=1&b=2&intent=save');
  expect(form.heard).toEqual([
    ['onSuccess', 'Saved'],
    ['formsuccess', 'Saved']
  ]);
  expect([form.submitted.current, form.values.current]).toEqual([true, { a: '1', b: '2' }]);
});

test('submitting rises at once, and further submits are ignored until it falls', async () => {
  const onSubmit = slow();
  const form = mount(MARKUP, { onSubmit, initial: { a: '1' } });
  const seen = record(form.submitting);
  find('button').click();
  expect(seen).toEqual([true]);
  await press();
  await press('#draft');
  expect(await form.submit()).toBe(false);
  onSubmit.calls[0].resolve();
  await settle();
  expect([seen, onSubmit.calls.length, form.submitCount.current]).toEqual([[true, false], 1, 1]);
});

test('submitted tells of the last submit alone', async () => {
  const form = mount(MARKUP, { initial: { a: '1' } });
  await form.submit();
  type('a', '');
  await form.submit();
  expect([form.submitted.current, form.submitCount.current]).toEqual([false, 2]);
});

test('formnovalidate skips the checks, pending ones too, and shows nothing', async () => {
  const form = mount(MARKUP, { rules: { b: slow() } });
  await press('#draft');
  expect(form.onSubmit.mock.lastCall[0]).toEqual({ a: '', b: 2 });
  expect([form.errors.current, form.touched.current]).toEqual([{}, {}]);
});

describe('while onSubmit is under way', () => {
  test('typing stays, and changes neither its values nor its form data', async () => {
    const onSubmit = slow();
    const form = mount(MARKUP, { onSubmit, initial: { a: 'checked' } });
    const sending = form.submit();
    type('a', '');
    const [{ value, context, resolve }] = onSubmit.calls;
    expect([value.a, context.formData.get('a')]).toEqual(['checked', 'checked']);
    resolve();
    expect([await sending, control('a').value]).toEqual([true, '']);
  });

  test('an error for a value that has changed since does not stick to the new one', async () => {
    const onSubmit = slow();
    const form = mount(MARKUP, { onSubmit, initial: { a: 'taken' } });
    const sending = form.submit();
    type('a', 'free');
    onSubmit.calls[0].reject(new SubmitError('Refused', { errors: { a: 'Taken', b: 'Low' } }));
    expect([await sending, form.errors.current]).toEqual([false, { b: 'Low' }]);
  });

  test('it may change its values, and the form keeps its own', async () => {
    const form = mount('<input name="a.b" value="1">', { onSubmit: (values) => delete values.a.b });
    await form.submit();
    expect(form.values.current).toEqual({ a: { b: '1' } });
  });

  test('the form may be destroyed', async () => {
    const onSubmit = slow();
    const form = mount(MARKUP, { onSubmit, initial: { a: '1' } });
    const sending = form.submit();
    form.destroy();
    onSubmit.calls[0].resolve();
    expect([await sending, form.submitting.current]).toEqual([true, false]);
  });
});

test('destroying a form cancels a submit that waits for a check', async () => {
  const form = watched({ initial: { a: '1' }, rules: { a: slow() } });
  const sending = form.submit();
  form.destroy();
  expect([await sending, form.submitting.current, form.heard]).toEqual([false, false, []]);
  expect(form.onSubmit).not.toHaveBeenCalled();
});

describe('a submit fails if onSubmit', () => {
  const failing = (onSubmit) => watched({ onSubmit, initial: { a: '1' } });

  test('calls setErrors', async () => {
    const form = failing((_, { setErrors }) => setErrors({ b: 'Too low' }));
    expect([await form.submit(), form.submitted.current]).toEqual([false, false]);
    expect(form.heard.map(([name]) => name)).toEqual(['onInvalid', 'forminvalid']);
    expect(document.activeElement).toBe(control('b'));
  });

  test.each([
    [new Error('Offline'), 'Offline'],
    [new Error(), FAILED],
    [new SubmitError(), FAILED],
    [{ status: 500 }, FAILED],
    [undefined, FAILED]
  ])('throws %o, and a retry works', async (error, message) => {
    const form = failing(vi.fn().mockRejectedValueOnce(error));
    type('a', 'typed');
    expect([await form.submit(), form.formError.current]).toEqual([false, message]);
    expect(form.heard).toEqual([
      ['onError', error],
      ['formerror', error ?? null]
    ]);
    expect([await form.send(), form.formError.current]).toEqual([{ a: 'typed', b: 2 }, undefined]);
  });

  test('throws a SubmitError, whose errors go on the fields', async () => {
    const form = failing(() => {
      throw new SubmitError('Refused', { errors: { b: ['Too low', 'Odd'] } });
    });
    await form.submit();
    expect([form.formError.current, form.field('b').errors]).toEqual([
      'Refused',
      ['Too low', 'Odd']
    ]);
    expect(document.activeElement).toBe(control('b'));
  });
});

test('clearing an error in onSubmit does not fail it', async () => {
  const onSubmit = (_, { setErrors }) => setErrors({ a: undefined });
  expect(await mount('<input name="a">', { onSubmit }).submit()).toBe(true);
});

test('a throw that no onError takes is logged', async () => {
  await mount('', { onSubmit: () => Promise.reject(new TypeError('A bug')) }).submit();
  expect(takeLog()).toMatch('A bug');
});

test('onError may submit again', async () => {
  const onSubmit = vi.fn().mockImplementationOnce(() => JSON.parse('{'));
  const form = mount('', { onSubmit, onError: () => form.submit() });
  await form.submit();
  await settle();
  expect([onSubmit.mock.calls.length, form.submitted.current]).toEqual([2, true]);
});

test('onChange may submit, and the last edit is the last one sent', async () => {
  const form = mount('<input name="a">', { onChange: () => form.submit() });
  type('a', '1');
  await settle();
  control('a').value = '2';
  await form.submit();
  await settle();
  expect(form.onSubmit.mock.calls.map(([{ a }]) => a)).toEqual(['1', '2']);
});

describe('the focus after a failed submit', () => {
  test('follows page order, not the order of arrival or of the rules', async () => {
    const form = mount('<input name="b" required>', { rules: { b: 'email', a: 'required' } });
    form.element.insertAdjacentHTML('afterbegin', '<input name="a">');
    await form.submit();
    expect(document.activeElement).toBe(control('a'));
  });

  test('goes into an object that is blamed as a whole', async () => {
    await mount('<input name="z"><input name="a.b">', { validate: () => ({ a: 'No' }) }).submit();
    expect(document.activeElement).toBe(control('a.b'));
  });

  test.each([false, vi.fn()])('stays where it is with focusOnError: %o', async (focusOnError) => {
    await mount(MARKUP, { focusOnError }).submit();
    expect(document.activeElement).toBe(document.body);
    if (focusOnError) expect(focusOnError.mock.calls).toEqual([[control('a')]]);
  });

  test('stays where onInvalid put it', async () => {
    await mount(MARKUP, { onInvalid: () => find('button').focus() }).submit();
    expect(document.activeElement).toBe(find('button'));
  });
});

test('an error that onSubmit sets on a disabled field is not lost', async () => {
  const form = mount('<input name="a" disabled>', {
    onSubmit: (_, { setErrors }) => setErrors({ a: 'Refused' })
  });
  expect(await form.submit()).toBe(false);
  expect(form.errors.current.a ?? form.formError.current).toBe('Refused');
});

test('an equals that throws is logged, and the form goes on', async () => {
  const equals = vi.fn(Object.is);
  const form = mount('<input name="a">', { equals });
  equals.mockImplementationOnce(JSON.parse);
  type('a', '{');
  expect([await form.send(), takeLog()]).toEqual([
    { a: '{' },
    expect.stringMatching('SyntaxError')
  ]);
});
