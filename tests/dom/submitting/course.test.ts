import { createList, SubmitError } from 'formwell';
import { draft, leaveGuard } from 'formwell/plugins';
import { describe, expect, test, vi } from 'vitest';
import { control, find, mount, record, settle, slow, type } from '../../support/dom.js';

const MARKUP = `<input name="a" required><input name="b">
  <button id="save"></button><button id="publish"></button>`;

function sending(options = {}) {
  const onSubmit = slow();
  const callbacks = { onSuccess: vi.fn(), onError: vi.fn(), onInvalid: vi.fn() };
  const form = mount(MARKUP, { initial: { a: 'old', b: '' }, onSubmit, ...callbacks, ...options });
  async function answer(result = undefined) {
    onSubmit.calls.at(-1).resolve(result);
    await settle();
  }
  const heard = () => Object.keys(callbacks).filter((name) => callbacks[name].mock.calls.length);
  return Object.assign(form, { calls: onSubmit.calls, answer, heard });
}

describe('result', () => {
  test.each([
    ['an edit', () => type('b', 'more')],
    ['an edit by code', (form) => form.setValues({ b: 'more' })],
    ['a submit', (form) => void form.submit()],
    ['a reset', (form) => form.reset()]
  ])('is what the submit returned, until %s', async (_, next) => {
    const form = sending();
    const results = record(form.result);
    form.submit();
    await form.answer('Saved');
    next(form);
    expect(results).toEqual(['Saved', undefined]);
  });

  test('outlasts what is no edit: a computed value, a blur and a check', async () => {
    const form = sending();
    form.submit();
    await form.answer('Saved');
    form.setValues({ total: 3 }, { edit: false });
    control('a').focus();
    control('a').blur();
    await form.validate();
    expect(form.result.current).toBe('Saved');
  });

  test('is not set by a submit that sets errors', async () => {
    const form = sending();
    form.submit();
    form.calls[0].context.setErrors({ a: 'Taken' });
    await form.answer('Saved');
    expect(form.result.current).toBeUndefined();
  });
});

describe('submitter', () => {
  test.each(['resolve', 'reject'])('is the pressed button until the end (%s)', async (end) => {
    const form = sending();
    const seen = record(form.submitter);
    find('#publish').click();
    find('#save').click();
    form.calls[0][end](new SubmitError('Down'));
    await settle();
    expect(seen).toEqual([find('#publish'), undefined]);
  });

  test('is there while checks run, and gone when they fail', async () => {
    const check = slow();
    const form = sending({ rules: { a: [check] } });
    find('#save').click();
    expect(form.submitter.current).toBe(find('#save'));
    check.calls.at(-1).resolve('Taken');
    await settle();
    expect(form.submitter.current).toBeUndefined();
  });
});

test('progress follows its own submit only', async () => {
  const form = sending();
  const seen = record(form.progress);
  form.submit();
  form.calls[0].context.onProgress({ loaded: 1, total: 4 });
  form.cancel();
  form.submit();
  form.calls[0].context.onProgress({ loaded: 2, total: 4 });
  form.calls[1].context.onProgress({ loaded: 9, total: 9 });
  await form.answer();
  expect(seen).toEqual([{ loaded: 1, total: 4 }, undefined, { loaded: 9, total: 9 }, undefined]);
});

describe('cancel', () => {
  test.each([
    ['result', ({ resolve }) => resolve('Saved')],
    ['throw', ({ reject }) => reject(new Error('Down'))],
    ['error', ({ context }) => context.setErrors({ a: 'Taken' })],
    ['value', ({ context }) => context.setValues({ a: 'echo' })]
  ])('keeps the values, and ignores a late %s', async (_, arrive) => {
    const form = sending({ afterSuccess: 'reset' });
    type('a', 'new');
    const ended = form.submit();
    form.cancel();
    expect([form.calls[0].context.signal.aborted, form.submitting.current]).toEqual([true, false]);
    arrive(form.calls[0]);
    await settle();
    expect([await ended, form.heard(), control('a').value]).toEqual([false, [], 'new']);
    expect([form.errors.current, form.formError.current]).toEqual([{}, undefined]);
    expect([form.result.current, form.submitted.current]).toEqual([undefined, false]);
  });

  test('a late answer does not end the next submit', async () => {
    const form = sending();
    form.submit();
    form.cancel();
    find('#save').click();
    form.calls[0].resolve('First');
    await settle();
    expect([form.submitting.current, form.submitter.current]).toEqual([true, find('#save')]);
    await form.answer('Second');
    expect(form.result.current).toBe('Second');
  });

  test('during the checks, nothing is sent', async () => {
    const check = slow();
    const form = sending({ rules: { a: [check] } });
    form.submit();
    form.cancel();
    check.calls.at(-1).resolve();
    await settle();
    expect([form.calls, form.heard()]).toEqual([[], []]);
  });

  test('with no submit under way, it does nothing', async () => {
    const form = sending();
    form.submit();
    await form.answer('Saved');
    form.cancel();
    expect([form.result.current, form.calls[0].context.signal.aborted]).toEqual(['Saved', false]);
  });
});

describe('afterSuccess', () => {
  test.each([
    ['keep', 'new', { a: true }, 'old'],
    ['commit', 'new', {}, 'new'],
    ['reset', 'old', {}, 'old']
  ])('%s', async (afterSuccess, shown, dirty, baseline) => {
    const form = sending({ afterSuccess });
    type('a', 'new');
    form.submit();
    await form.answer('Saved');
    expect([control('a').value, form.dirty.current]).toEqual([shown, dirty]);
    expect(form.result.current).toBe('Saved');
    form.reset();
    expect(control('a').value).toBe(baseline);
  });

  test.each(['commit', 'reset'])('%s keeps later typing, as an edit', async (afterSuccess) => {
    const form = sending({ afterSuccess });
    type('a', 'sent');
    form.submit();
    type('b', 'later');
    await form.answer();
    expect([form.values.current, form.field('b').dirty]).toEqual([{ a: 'sent', b: 'later' }, true]);
  });

  test('after a commit, typing back to the old value is an edit', async () => {
    const form = sending({ afterSuccess: 'commit' });
    type('a', 'sent');
    form.submit();
    type('a', 'old');
    await form.answer();
    expect([control('a').value, form.dirty.current]).toEqual(['old', { a: true }]);
  });

  test.each(['commit', 'reset'])('%s does nothing after a failure', async (afterSuccess) => {
    const form = sending({ afterSuccess });
    type('a', 'new');
    form.submit();
    form.calls[0].reject(new SubmitError('Down'));
    await settle();
    expect([control('a').value, form.dirty.current]).toEqual(['new', { a: true }]);
  });
});

describe('a submit during a quiet one', () => {
  test('waits for it, and then goes once, with its button and the newest values', async () => {
    const form = sending();
    form.submit({ quiet: true });
    type('a', 'newer');
    find('#publish').click();
    find('#publish').click();
    expect(form.calls).toHaveLength(1);
    await form.answer();
    const { value, context } = form.calls[1];
    expect([value.a, context.submitter]).toEqual(['newer', find('#publish')]);
    await form.answer();
    expect(form.calls).toHaveLength(2);
  });

  test('is cancelled with it', async () => {
    const form = sending();
    form.submit({ quiet: true });
    const ended = form.submit();
    form.cancel();
    expect([await ended, form.calls.length]).toEqual([false, 1]);
  });
});

test('edit: false is not dirty, and causes no onChange, leave question or draft', async () => {
  const [onChange, setItem] = [vi.fn(), vi.fn()];
  const storage = { getItem: () => null, setItem, removeItem() {} };
  const form = sending({ onChange, plugins: [leaveGuard(), draft({ key: 'a', storage })] });
  form.setValues({ b: 'fetched', total: 3 }, { edit: false });
  await settle();
  window.dispatchEvent(new Event('pagehide'));
  const mayLeave = window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  expect([control('b').value, form.modified.current, mayLeave]).toEqual(['fetched', false, true]);
  expect([onChange.mock.calls, setItem.mock.calls]).toEqual([[], []]);
  form.submit();
  expect(form.calls[0].value).toEqual({ a: 'old', b: 'fetched', total: 3 });
});

test('swap moves values and keys, as one edit', async () => {
  const onChange = vi.fn();
  const form = mount('', { initial: { rows: [{ t: 'A' }, { t: 'B' }, { t: 'C' }] }, onChange });
  const { rows, swap } = createList(form, 'rows');
  const keys = () => rows.current.map(({ key }) => key);
  const before = keys();
  swap(2, 0);
  expect(form.values.current.rows.map(({ t }) => t)).toEqual(['C', 'B', 'A']);
  expect([keys(), onChange.mock.calls.length]).toEqual([before.toReversed(), 1]);
  swap(0, 2);
  swap(1, 1);
  expect(form.modified.current).toBe(false);
  expect(() => swap(0, 3)).toThrow(RangeError);
});
