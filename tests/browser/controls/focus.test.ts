import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import Branches from '../../dom/state/Branches.svelte';
import { control, find, mount, record, render, settle } from '../../support/dom.js';

describe('a press of 150 ms, while the field being left would show a message above', () => {
  function withMessage(target) {
    const form = mount(`<input name="a" required><div id="message"></div>${target}`);
    form.errors.subscribe(({ a }) => (find('#message').style.height = a ? '100px' : '0'));
    control('a').focus();
    return form;
  }

  test.each([
    '<button type="button" id="target">Cancel</button>',
    '<input type="checkbox" id="target" name="b">',
    '<label><input type="radio" name="b"><span id="target">Free</span></label>',
    '<span id="target">Help</span>'
  ])('lands on %s, and then the message shows', async (target) => {
    const { errors } = withMessage(target);
    const clicked = vi.fn();
    find('#target').addEventListener('click', clicked);
    await userEvent.click(find('#target'), { delay: 150 });
    expect(clicked).toHaveBeenCalledOnce();
    await expect.poll(() => errors.current.a).toBe('A is required');
  });

  test('lands on a reset button, with no message at any point', async () => {
    const form = withMessage('<button type="reset">Reset</button>');
    const seen = record(form.errors);
    await userEvent.click(find('button'), { delay: 150 });
    await userEvent.tab();
    await settle();
    expect([seen, form.touched.current]).toEqual([[], {}]);
  });
});

test('Tab shows the message of the field that was left', async () => {
  const { errors } = mount('<input name="a" required><input name="b" required>');
  await userEvent.click(control('a'));
  await userEvent.tab();
  expect(errors.current).toEqual({ a: 'A is required' });
});

test('Tab between the parts of a date input is no leaving', async () => {
  const { touched } = mount('<input name="a" type="date" required>');
  control('a').focus();
  await userEvent.tab();
  expect([document.activeElement, touched.current]).toEqual([control('a'), {}]);
});

test('switching windows is no leaving', async () => {
  const { touched } = mount('<input name="a" required>');
  control('a').focus();
  // A headless browser has one window. These are the events, with the focus staying where it is.
  control('a').dispatchEvent(new FocusEvent('blur'));
  control('a').dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  await settle();
  expect(touched.current).toEqual({});
});

test.each([
  ['Escape', () => userEvent.keyboard('{Escape}')],
  ['its button', () => userEvent.click(find('dialog button'), { delay: 50 })],
  ['code', () => find('dialog').close()]
])('closing a dialog by %s, with the focus in an empty field, shows no error', async (_, close) => {
  const form = mount(`<button type="button">Open</button>
    <dialog><input name="a" required><button type="button">Close</button></dialog>`);
  find('dialog button').onclick = () => find('dialog').close();
  find('button').focus();
  find('dialog').showModal();
  expect(document.activeElement).toBe(control('a'));
  await close();
  await settle();
  expect([find('dialog').open, form.touched.current]).toEqual([false, {}]);
});

describe('the focused control', () => {
  test.each([false, true])('is removed by {#if} untouched, with keep: %s', async (keep) => {
    const form = await render(Branches, { keep });
    await userEvent.type(control('born'), '1');
    form.page.view.company = true;
    await settle();
    expect([form.touched.current, form.values.current.born]).toEqual([{}, keep ? '1' : undefined]);
  });

  test('is removed with the whole form, untouched', async () => {
    const form = await render(Branches);
    await userEvent.type(control('born'), '1');
    form.page.view.shown = false;
    await settle();
    expect([form.touched.current, form.values.current.born]).toEqual([{}, '1']);
  });
});

describe('a failed submit', () => {
  test('opens the sections around the first invalid control', async () => {
    await mount('<details><details><input name="a" required></details></details>').submit();
    expect(document.activeElement).toBe(control('a'));
  });

  test.each([
    '<input name="a" required style="display: none">',
    '<p hidden><input name="a" required></p>',
    '<p inert><input name="a" required></p>',
    '<input name="a" type="hidden" data-rules="required">'
  ])('moves on from %s, and with nowhere to go sets a form error', async (markup) => {
    const form = mount(`${markup}<input name="b" required>`);
    await form.submit();
    expect([document.activeElement, form.formError.current]).toEqual([control('b'), undefined]);
    form.setValues({ b: '1' });
    await form.submit();
    expect(form.formError.current).toBe('A is required');
  });

  test('takes back that form error once the field is fixed', async () => {
    const form = mount('<p hidden><input name="a" required></p>');
    await form.submit();
    form.setValues({ a: '1' });
    expect(form.formError.current).toBeUndefined();
  });

  test('focuses the button that stands for a file input out of sight', async () => {
    await mount(`<p><button type="button">Upload</button>
      <input name="a" type="file" required style="display: none"></p>`).submit();
    expect(document.activeElement).toBe(find('button'));
  });

  test('focuses a control that the page disabled while submitting', async () => {
    const form = mount('<fieldset><input name="a"><button>Send</button></fieldset>', {
      onSubmit: async (_, { setErrors }) => (await settle(), setErrors({ a: 'Taken' }))
    });
    form.submitting.subscribe((on) => queueMicrotask(() => (find('fieldset').disabled = on)));
    await userEvent.click(find('button'));
    await expect.poll(() => document.activeElement).toBe(control('a'));
  });
});

test('a real press of a submit button hands over once, also after a check that answers at once', async () => {
  const form = mount('<input name="a"><button>Send</button>', {
    onSubmit: undefined,
    rules: { a: async (_, { submitting }) => submitting }
  });
  const posted = vi.fn((event) => event.preventDefault());
  form.element.addEventListener('submit', posted);
  await userEvent.click(find('button'));
  await settle();
  expect(posted).toHaveBeenCalledOnce();
});

test('a real press of a reset button restores the baseline', async () => {
  const form = mount(
    '<input name="a"><input name="b" type="checkbox"><button type="reset">Reset</button>',
    {
      initial: { a: 'first', b: true }
    }
  );
  await userEvent.type(control('a'), 'x');
  await userEvent.click(control('b'));
  await userEvent.click(find('button'));
  expect(await form.send()).toEqual({ a: 'first', b: true });
});

test('a button that was disabled during a submit gets the focus back', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const form = mount('<input name="a"><button>Send</button>', { onSubmit: () => promise });
  const button = find('button');
  form.submitting.subscribe((submitting) => (button.disabled = submitting));
  button.focus();
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => document.activeElement).toBe(document.body);
  resolve();
  await expect.poll(() => document.activeElement).toBe(button);
});
