import { debounced } from 'formwell';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { control, mount, settle, slow, takeLog, type } from '../../support/dom.js';

const MARKUP = '<input name="x" data-rules="required|check"><input name="y"><input name="z">';
const withCheck = (check, options = {}) => mount(MARKUP, { validators: { check }, ...options });
const asked = (check) => check.calls.map(({ value }) => value);
const answer = (check, result = undefined) => (check.calls.at(-1).resolve(result), settle());

beforeEach(() => void vi.useFakeTimers());

describe.each([
  ['at once', (result) => () => result],
  ['later', (result) => async () => result]
])('a validator that answers %s', (_, giving) => {
  test.each([
    [undefined, []],
    [null, []],
    [true, []],
    ['', []],
    [[], []],
    ['No {label}', ['No {label}']],
    [
      ['One', 'Two'],
      ['One', 'Two']
    ],
    [false, ['Check X']]
  ])('with %j shows %j', async (result, messages) => {
    const form = withCheck(giving(result), { messages: { check: 'Check {label}' } });
    type('x', '1');
    expect([await form.submit(), form.field('x').errors]).toEqual([!messages.length, messages]);
  });
});

test('a validator gets the value as earlier rules left it, and its context', () => {
  const check = vi.fn();
  mount('<label>Age <input name="a[x]" data-rules="number|check:1,b"></label><input name="y">', {
    validators: { check },
    meta: { user: 7 }
  });
  expect(check.mock.lastCall[0]).toBe(null);
  type('a[x]', '5');
  const [value, context] = check.mock.lastCall;
  expect(value).toBe(5);
  expect({ ...context }).toMatchObject({
    name: 'a.x',
    label: 'Age',
    params: ['1', 'b'],
    dirty: true,
    submitting: false,
    meta: { user: 7 },
    element: control('a[x]')
  });
  expect([context.get('a[x]'), JSON.stringify(context.values)]).toEqual([
    '5',
    '{"a":{"x":"5"},"y":""}'
  ]);
});

test('a validator may replace a built-in rule', async () => {
  const form = mount('<input name="x" value="root@localhost" data-rules="email">', {
    validators: { email: (value) => value.includes('@') }
  });
  expect(await form.submit()).toBe(true);
});

test('a validator cannot change the values', async () => {
  const check = (list, { values }) => void (list.push('mine'), values.other.push('mine'));
  const form = mount('', { initial: { list: ['a'], other: [] }, rules: { list: check } });
  expect(await form.send()).toEqual({ list: ['a'], other: [] });
});

describe('what a validator reads', () => {
  test.each([
    ['get', (context) => context.get('y')],
    ['values', (context) => context.values.y]
  ])('through %s after an await makes it run again, and nothing else does', async (_, read) => {
    const check = vi.fn(async (value, context) => (await null, read(context) !== value));
    const { valid } = withCheck(check);
    type('x', '1');
    await settle();
    type('z', '1');
    await settle();
    expect([valid.current, check.mock.calls.length]).toEqual([true, 1]);
    type('y', '1');
    await settle();
    expect([valid.current, check.mock.calls.length]).toEqual([false, 2]);
  });

  test('is forgotten once it no longer reads it', () => {
    const check = vi.fn((value, { get }) => void (value === '1' && get('y')));
    withCheck(check);
    type('x', '1');
    type('x', '2');
    type('y', '1');
    expect(check).toHaveBeenCalledTimes(2);
  });

  test.each([
    ['a field that is yet to come', ({ values }) => !values.later?.on],
    ['whether a field is there', ({ values }) => !('later' in values)],
    ['every value', ({ values }) => !Object.values(values).some((value) => value.on)]
  ])('may be %s', (_, passes) => {
    const form = withCheck((_, context) => passes(context), { initial: { x: '1' } });
    expect(form.valid.current).toBe(true);
    form.setValues({ later: { on: true } });
    expect(form.valid.current).toBe(false);
  });

  test('may be submitting, to check only then', async () => {
    const form = withCheck(async (_, { submitting }) => !submitting || 'Taken');
    type('x', '1');
    await settle();
    expect([form.valid.current, await form.submit()]).toEqual([true, false]);
    await settle();
    expect(form.errors.current).toEqual({ x: 'Taken' });
  });

  test('may be dirty, to leave a saved value alone', async () => {
    const form = withCheck(async (_, { dirty }) => !dirty || 'Taken', { initial: { x: 'me' } });
    expect(await form.submit()).toBe(true);
    type('x', 'you');
    expect(await form.submit()).toBe(false);
    form.reset({ x: 'you' });
    expect(await form.submit()).toBe(true);
  });
});

describe('an async validator', () => {
  test('makes its field and the form validating, and not valid', async () => {
    const check = slow();
    const form = withCheck(check);
    const state = () => [
      form.validating.current,
      form.valid.current,
      form.validity.current.x.valid
    ];
    expect(asked(check)).toEqual([]);
    type('x', '1');
    expect(state()).toEqual([true, false, false]);
    await answer(check);
    expect([state(), vi.getTimerCount()]).toEqual([[false, true, true], 0]);
  });

  test.each([
    ['a new value', () => type('x', '2')],
    ['the same value again', () => (type('x', '2'), type('x', '1'))],
    ['a cleared field', () => type('x', '')],
    ['a change to what it read', () => type('y', '1')],
    ['a reset', (form) => form.reset()],
    ["its field's reset", (form) => form.field('x').reset()],
    ['destroy()', (form) => form.destroy()]
  ])('is aborted by %s, and ignored if it answers anyway', async (_, interrupt) => {
    const check = slow();
    const form = withCheck(check);
    type('x', '1');
    const [{ context, resolve }] = check.calls;
    context.get('y');
    interrupt(form);
    expect(context.signal.aborted).toBe(true);
    await answer(check, check.calls.length > 1 ? undefined : 'Stale');
    resolve('Stale');
    await settle();
    expect([form.validity.current.x?.message === 'Stale', form.validating.current]).toEqual([
      false,
      false
    ]);
  });

  test('that rejects because it was aborted logs nothing', async () => {
    const check = slow();
    withCheck(check);
    type('x', '1');
    type('x', '2');
    check.calls[0].reject(check.calls[0].context.signal.reason);
    await settle();
    expect(takeLog()).toBe('');
  });

  test.each([undefined, 'Taken'])('is not asked again after answering %s', async (result) => {
    const check = slow();
    const form = mount('<input name="x" data-rules="required|trim|check">', {
      validators: { check }
    });
    type('x', '1');
    await answer(check, result);
    type('x', '1 ');
    control('x').maxLength = 9;
    await form.validate();
    expect([await form.submit(), await form.submit()]).toEqual([!result, !result]);
    expect(asked(check)).toEqual(['1']);
  });

  test('waits for the one before it, unless the list has all', async () => {
    const [first, second] = [slow(), slow()];
    const form = mount('<input name="x" value="x"><input name="y" value="y">', {
      rules: { x: [first, second], y: ['all', first, second] }
    });
    expect(asked(second)).toEqual(['y']);
    first.calls[0].resolve();
    second.calls[0].resolve('Two');
    await answer(first, 'One');
    await answer(second);
    await form.validate();
    expect([asked(second), form.field('y').errors]).toEqual([
      ['y', 'x'],
      ['One', 'Two']
    ]);
  });
});

describe('a validator that cannot answer', () => {
  const cause = new Error('Offline');

  test.each([
    ['throws', () => JSON.parse('{'), 0, 'SyntaxError'],
    ['rejects', () => Promise.reject(cause), 0, 'Offline'],
    ['hangs', () => new Promise(() => {}), 10_000, '10000 ms']
  ])(
    'because it %s fails as unchecked, and the next submit tries again',
    async (_, fail, ms, log) => {
      let works = false;
      const form = withCheck(() => works || fail());
      type('x', 'typed');
      const sending = form.submit();
      await settle(ms);
      expect([await sending, form.validity.current.x.rule]).toEqual([false, 'unchecked']);
      expect(form.errors.current).toEqual({ x: 'X could not be checked. Please try again.' });
      expect(takeLog()).toMatch(log);
      works = true;
      expect(await form.send()).toMatchObject({ x: 'typed' });
    }
  );

  test('within the timeout is aborted, and its late answer is ignored', async () => {
    const check = slow();
    const { validity } = withCheck(check, { timeout: 50 });
    type('x', '1');
    await settle(49);
    expect(validity.current.x.validating).toBe(true);
    await settle(1);
    await answer(check);
    expect(validity.current.x.rule).toBe('unchecked');
    expect([check.calls[0].context.signal.aborted, takeLog()]).toEqual([true, expect.any(String)]);
  });
});

describe('debounced', () => {
  test('waits for a pause, and counts as validating meanwhile', async () => {
    const check = slow();
    const { validating } = withCheck(debounced(check));
    for (const text of ['1', '12', '123']) {
      type('x', text);
      await settle(299);
    }
    expect([asked(check), validating.current]).toEqual([[], true]);
    type('z', 'unrelated');
    await settle(1);
    expect(asked(check)).toEqual(['123']);
  });

  test('takes its own delay, and a function that is not async', async () => {
    const { validity } = withCheck(debounced(() => 'No', 20));
    type('x', '1');
    await settle(20);
    expect(validity.current.x).toMatchObject({ validating: false, message: 'No' });
  });

  test.each(['validate', 'submit'])('does not run on load, but at once on %s()', async (call) => {
    const check = vi.fn(async () => 'Taken');
    const form = withCheck(debounced(check), { initial: { x: '1' } });
    await settle(1000);
    expect([form.valid.current, check.mock.calls.length]).toEqual([true, 0]);
    expect([await form[call](), form.errors.current]).toEqual([false, { x: 'Taken' }]);
  });

  test('is called off by a failure of an earlier rule, and by a reset', async () => {
    const check = slow();
    const form = withCheck(debounced(check));
    type('x', '1');
    type('x', '');
    await settle(300);
    type('x', '1');
    form.reset({ x: 'saved' });
    await settle(300);
    expect([asked(check), form.valid.current]).toEqual([[], true]);
  });

  test('with Enter pressed twice gives one check and one submit', async () => {
    const check = slow();
    const form = withCheck(debounced(check));
    type('x', '1');
    form.element.requestSubmit();
    form.element.requestSubmit();
    await answer(check);
    await settle(1000);
    expect([asked(check), form.submitCount.current]).toEqual([['1'], 1]);
    expect(form.onSubmit.mock.calls.map(([values]) => values.x)).toEqual(['1']);
  });

  test('checks what is typed during a pending submit before that is sent', async () => {
    const check = slow();
    const form = withCheck(debounced(check));
    type('x', '1');
    const sending = form.submit();
    type('x', '2');
    check.calls[0].resolve();
    await settle();
    await answer(check, 'Taken');
    expect([await sending, asked(check)]).toEqual([false, ['1', '2']]);
  });

  test('works on a form-level function', async () => {
    const check = slow();
    const form = mount('<input name="x"><input name="y">', { validate: debounced(check) });
    await settle(1000);
    type('x', '1');
    type('y', '2');
    expect([asked(check), form.validating.current]).toEqual([[], true]);
    await settle(300);
    await answer(check, { y: 'No' });
    expect([await form.submit(), form.errors.current]).toEqual([false, { y: 'No' }]);
    expect(asked(check)).toEqual([{ x: '1', y: '2' }]);
  });
});

describe('a validator that writes to the form', () => {
  test.each([
    ['at once', (write) => write()],
    ['later', (write) => Promise.resolve().then(write)]
  ])('%s has that value checked and sent', async (_, when) => {
    const form = mount('<input name="town" required><input name="zip">', {
      rules: { zip: ['optional', (zip) => when(() => form.setValues({ town: `Town ${zip}` }))] }
    });
    type('zip', '1');
    expect(await form.send()).toEqual({ town: 'Town 1', zip: '1' });
    expect(control('town').value).toBe('Town 1');
  });
});
