import { describe, expect, test, vi } from 'vitest';
import {
  add,
  control,
  mount,
  record,
  remove,
  render,
  settle,
  type,
  visit
} from '../../support/dom.js';
import Large from './Large.svelte';

const range = (count, name) => Array.from({ length: count }, (_, index) => name(index));
const STORES = 'values errors warnings touched dirty validity valid modified validating'.split(' ');

/** The names of the inputs whose value is read, or whose markup is, from now on. */
function watchReads() {
  const spies = [
    vi.spyOn(HTMLInputElement.prototype, 'value', 'get'),
    vi.spyOn(Element.prototype, 'getAttribute')
  ];
  return () => {
    const inputs = new Set(spies.flatMap((spy) => spy.mock.contexts));
    return [...inputs].flatMap((input) => (input.localName === 'input' ? [input.name] : []));
  };
}

describe.each([
  ['flat', (index) => `f${index}`],
  ['rows', (index) => `rows.${index}.x`]
])('of 1,000 fields (%s)', (_, name) => {
  const [edited, dependant] = [name(500), name(7)];
  const input = (one) => `<input name="${one}" data-rules="count">`;

  function large(options = {}) {
    const checked = [];
    const count = (_, { name, get }) =>
      void (checked.push(name), name === dependant && get(edited));
    const form = mount(range(1000, name).map(input).join(''), {
      validators: { count },
      ...options
    });
    expect(checked.splice(0)).toHaveLength(1000);
    return { ...form, checked, input: control(edited) };
  }

  test('an edit reads one control, and checks its field and that of a rule which reads it', async () => {
    const equals = vi.fn(Object.is);
    const { checked, input } = large({ equals });
    const read = watchReads();
    equals.mockClear();
    await visit(input, 'typed');
    expect([checked, read()]).toEqual([[edited, dependant], [edited]]);
    expect(new Set(equals.mock.calls.map((call) => call[2]))).toEqual(new Set(checked));
  });

  test('a write to the whole store costs the same', () => {
    const { checked, values, field, input } = large();
    field(edited).value = '1';
    const read = watchReads();
    values.set(JSON.parse(JSON.stringify(values.current).replace(':"1"', ':"2"')));
    expect([checked, read()]).toEqual([[edited, dependant, edited, dependant], [edited]]);
    expect(input.value).toBe('2');
  });

  test('an edit notifies only the stores whose content changed', () => {
    const form = large();
    const stores = [
      ...STORES.map((key) => [key, record(form[key])]),
      ...range(1000, name).map((one) => [one, record(form.field(one))])
    ];
    const notified = () => stores.flatMap(([key, seen]) => seen.splice(0).map(() => key));
    type(form.input, '1');
    expect(notified()).toEqual(['values', 'dirty', 'modified', edited]);
    type(form.input, '12');
    expect(notified()).toEqual(['values', edited]);
  });

  test('adding and removing a control looks at that control alone', async () => {
    const { checked, element } = large();
    const read = watchReads();
    await add(element, input(name(1000)));
    await remove(element.lastChild);
    expect(checked).toEqual([name(1000)]);
    // The row before is read too, in case an unkeyed list has refilled it.
    expect(read().filter((one) => one !== name(999))).toEqual([name(1000)]);
  });
});

test('listeners are added for the form, and none for a control', () => {
  const listen = vi.spyOn(EventTarget.prototype, 'addEventListener');
  const listeners = (count) => {
    listen.mockClear();
    mount(range(count, (index) => `<input name="f${index}" required>`).join(''));
    return listen.mock.calls.length;
  };
  listeners(1);
  expect(listeners(1000)).toBe(listeners(1));
});

test('an idle form has no timer', async () => {
  vi.useFakeTimers();
  mount('<input name="a" required>');
  await visit('a', '1');
  expect(vi.getTimerCount()).toBe(0);
});

test('field(name).error in a thousand rows costs one update for an edit', async () => {
  const onRender = vi.fn((_, error) => error);
  await render(Large, {}, { names: range(1000, (index) => `rows.${index}.x`), onRender });
  onRender.mockClear();
  await visit('rows.500.x');
  type('rows.500.x', '1');
  await settle();
  expect(onRender.mock.calls).toEqual([
    ['rows.500.x', 'X is required'],
    ['rows.500.x', undefined]
  ]);
});
