import { debounced } from 'formwell';
import {
  domMessages,
  draft,
  leaveGuard,
  nativeMessages,
  stateClasses,
  tooltips
} from 'formwell/plugins';
import { expect, test, vi } from 'vitest';
import { attach, control, fire, mount, place, settle, type } from '../support/dom.js';

const MARKUP = `<form>
  <input name="a" data-rules="required|slow"><p data-message-for="a"></p>
  <input name="b" data-rules="paused"><select name="c"><option>x</option></select>
</form>`;

/** Counts the listeners and observers that have been added and not removed. */
function watchRegistrations() {
  const live = new Set();
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const describe = (target, type, listener, options) => ({
    target,
    type,
    listener,
    capture: !!(options?.capture ?? options === true)
  });
  vi.spyOn(EventTarget.prototype, 'addEventListener').mockImplementation(function (...args) {
    // A signal's listeners go with it.
    if (!(this instanceof AbortSignal))
      live.add({ ...describe(this, ...args), signal: args[2]?.signal });
    addEventListener.apply(this, args);
  });
  vi.spyOn(EventTarget.prototype, 'removeEventListener').mockImplementation(function (...args) {
    const removed = Object.entries(describe(this, ...args));
    for (const added of live)
      if (removed.every(([key, value]) => added[key] === value)) live.delete(added);
    removeEventListener.apply(this, args);
  });
  const observe = vi.spyOn(MutationObserver.prototype, 'observe');
  const disconnect = vi.spyOn(MutationObserver.prototype, 'disconnect');
  return () => [
    ...[...live].flatMap(({ type, signal }) => (signal?.aborted ? [] : type)),
    ...observe.mock.contexts.filter((observer) => !disconnect.mock.contexts.includes(observer))
  ];
}

test('destroying a form aborts its checks, and leaves no listener, observer or timer', async () => {
  vi.useFakeTimers();
  const element = place(MARKUP);
  // jsdom adds listeners of its own when it first matches a selector.
  element.matches(':disabled');
  const leftOver = watchRegistrations();
  const signals = [];
  const paused = vi.fn();
  const storage = { getItem: () => null, setItem() {}, removeItem() {} };
  const form = attach(element, {
    validators: {
      slow: (_, { signal }) => new Promise(() => signals.push(signal)),
      paused: debounced(paused)
    },
    plugins: [
      domMessages(),
      nativeMessages(),
      tooltips(),
      stateClasses(),
      leaveGuard(),
      draft({ key: 'k', storage })
    ]
  });
  type('a', 'x');
  type('b', 'y');
  expect(leftOver()).not.toEqual([]);
  expect(vi.getTimerCount()).toBeGreaterThan(0);

  form.destroy();
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
  expect(leftOver()).toEqual([]);
  expect(vi.getTimerCount()).toBe(0);
  await settle(60_000);
  expect(paused).not.toHaveBeenCalled();
});

test('a submit that is waiting when its form is destroyed ends, and sends nothing', async () => {
  const form = mount('<input name="a" value="x" data-rules="slow">', {
    validators: { slow: () => new Promise(() => {}) }
  });
  const submitted = form.submit();
  form.destroy();
  expect([await submitted, form.submitting.current]).toEqual([false, false]);
  expect(form.onSubmit).not.toHaveBeenCalled();
});

test('a destroyed form ignores its old controls, and works again on new ones', async () => {
  const form = mount('<input name="a" required>');
  type('a', 'typed');
  const old = control('a');
  form.destroy();
  form.element.remove();

  const again = form.form(place('<form><input name="a" required></form>'));
  old.value = 'stale';
  fire(old, 'input');
  expect(control('a').value).toBe('typed');
  type('a', 'new');
  expect(await form.send()).toEqual({ a: 'new' });
  again.destroy();
});
