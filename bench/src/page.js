// Entry of the page that is timed. Each round, the runner calls the steps of `window.bench` in order.
import { flushSync, mount, unmount } from 'svelte';
import Contender from '$contender';

const START = 'start';
const VALID = 'abc';
const INVALID = 'ab';
const WARM_UP_MS = 40;
const BATCH_MS = 120;
const APPENDS = 20;

/** @typedef {{ ms: number, count: number }} Timing `count` operations took `ms` in all */

const stage = document.querySelector('main');
/** @type {string[]} */ let names;
/** @type {Record<string, string>} */ let initial;
/** @type {object} */ let component;
/** @type {PromiseWithResolvers<{ end: number, values: object }>} */ let submitted;
/** @type {HTMLInputElement} the field in the middle, which takes every edit */ let input;
/** @type {Element | null} its error; null for `bare`, which shows none */ let error;
/** @type {(() => void) | undefined} */ let onErrorChange;

function assert(condition, message) {
  if (!condition) throw new Error(message);
}

/** Resolves in a new task, so after all pending microtasks, and without a timer's delay. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

/** Types `value`, and resolves once the error in the DOM has changed to the right verdict. */
async function edit(value) {
  const shown = () => (error.textContent === '') === (value === VALID);
  if (error) assert(!shown(), 'the error changed without an edit');
  input.value = value;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
  if (error) await new Promise((resolve) => (onErrorChange = () => shown() && resolve()));
}

/**
 * Flips the field between invalid and valid for at least `ms`, and leaves it valid.
 * @returns {Promise<Timing>}
 */
async function flip(ms) {
  // After an edit that waited for a timer, move on to a fresh task. Otherwise the timers
  // nest and the browser clamps each to 4 ms, which real typing would not suffer.
  let leftTask;
  function watch() {
    leftTask = false;
    nextTask().then(() => (leftTask = true));
  }
  watch();

  let count = 0;
  const start = performance.now();
  while (count % 2 || performance.now() - start < ms) {
    await edit(count++ % 2 ? VALID : INVALID);
    if (leftTask) await nextTask().then(watch);
  }
  await nextTask();
  return { ms: performance.now() - start, count };
}

window.bench = {
  prepare(size) {
    assert(crossOriginIsolated, 'no fine timer');
    names = Array.from({ length: size }, (_, i) => `f${i}`);
    initial = Object.fromEntries(names.map((name) => [name, START]));
    submitted = Promise.withResolvers();
  },

  /** @returns {Promise<Timing>} */
  async mount() {
    const onsubmit = (values) => submitted.resolve({ end: performance.now(), values });
    const start = performance.now();
    component = mount(Contender, { target: stage, props: { names, initial, onsubmit } });
    flushSync();
    await nextTask();
    return { ms: performance.now() - start, count: 1 };
  },

  /** Checks the form, touches the field and tries the "required" rule. */
  async warmUp(validates) {
    const inputs = [...stage.querySelectorAll('input')];
    const errors = [...stage.querySelectorAll('small[data-error]')];
    assert(
      inputs.length === names.length && inputs.every(({ value }) => value === START),
      'wrong inputs'
    );
    assert(
      errors.length === names.length && errors.every(({ textContent }) => !textContent),
      'wrong errors'
    );

    input = inputs[names.length >> 1];
    error = validates ? errors[names.length >> 1] : null;
    const changes = { characterData: true, childList: true, subtree: true };
    if (error) new MutationObserver(() => onErrorChange?.()).observe(error, changes);

    for (const type of ['focus', 'focusin', 'blur', 'focusout']) {
      input.dispatchEvent(
        new FocusEvent(type, { bubbles: type === 'focusin' || type === 'focusout' })
      );
    }
    await nextTask();
    const watchdog = setTimeout(assert, 10_000, false, 'the error did not follow the edits');
    await edit('');
    await edit(VALID);
    await flip(WARM_UP_MS);
    clearTimeout(watchdog);
  },

  keystroke: () => flip(BATCH_MS),

  /** @returns {Promise<Timing>} */
  async submit() {
    // An event, not a click: Chromium spends milliseconds of its own on a real submission.
    const submitter = stage.querySelector('button');
    const event = new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter });
    const start = performance.now();
    submitter.form.dispatchEvent(event);
    const { end, values } = await submitted.promise;

    const expected = (i) => (i === names.length >> 1 ? VALID : START);
    assert(Object.keys(values).length === names.length, 'wrong number of values');
    assert(
      names.every((name, i) => values[name] === expected(i)),
      'wrong values'
    );
    return { ms: end - start, count: 1 };
  },

  /** @returns {Promise<Timing | undefined>} nothing for a contender that is no list */
  async append() {
    if (!component.append) return;
    const start = performance.now();
    for (let count = 0; count < APPENDS; count++) {
      component.append(VALID);
      flushSync();
      await nextTask();
    }
    const ms = performance.now() - start;
    const added = [...stage.querySelectorAll('input')].slice(names.length);
    assert(added.length === APPENDS && added.every(({ value }) => value === VALID), 'wrong rows');
    return { ms, count: APPENDS };
  },

  unmount: () => unmount(component)
};
