import { screen } from '@testing-library/svelte';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../support/dom.js';
import { BITS_UI } from './catalog/bits-ui.js';
import { FLATPICKR, MASKS, SVELTE_SELECT, TIPTAP, WEB_AWESOME } from './catalog/others.js';
import { frames } from './catalog/widget.js';
import OneWidget from './OneWidget.svelte';
import WidgetRows from './WidgetRows.svelte';

const WIDGETS = [...BITS_UI, ...SVELTE_SELECT, ...WEB_AWESOME, ...FLATPICKR, ...MASKS, ...TIPTAP];

const roots = () => screen.getAllByTestId('widget');

/** Waits for a check to pass, and sees that it still does when the widget has caught up. */
async function lasting(check) {
  await vi.waitFor(check, { interval: 10 });
  await frames();
  check();
}

describe.each(WIDGETS.map((widget) => [widget.title, widget]))('%s', (_, widget) => {
  const { empty, given, entered, shown } = widget;
  const { text = (value) => `${value ?? ''}` } = widget;
  const { posted = (value) => ({ '': [`${value ?? ''}`] }) } = widget;
  const { rule = 'required', says = 'Answer is required', part = '' } = widget.demand ?? {};

  async function draw(answer, options = {}, props = {}) {
    const initial = { note: '', answer };
    const form = await render(OneWidget, { initial, ...options }, { widget, ...props });
    await frames();
    return form;
  }

  const expectAnswer = (form, answer) =>
    lasting(() => {
      expect(shown(roots()[0]), 'what the widget shows').toBe(text(answer));
      expect(form.values.current).toEqual({ note: '', answer });
    });

  function expectPosted(form, name, value) {
    const { formData } = form.onSubmit.mock.lastCall[1];
    for (const [end, texts] of Object.entries(posted(value)))
      expect(formData.getAll(name + end), `the post's ${name + end}`).toEqual(texts);
  }

  function expectClean(form) {
    expect(form.dirty.current).toEqual({});
    expect(form.touched.current).toEqual({});
    expect(form.errors.current).toEqual({});
  }

  test.each([
    ['its initial value', given],
    ['an empty initial value', empty]
  ])('shows %s, and is clean on load', async (_, answer) => {
    const form = await draw(answer);
    await expectAnswer(form, answer);
    expectClean(form);
  });

  test('an edit reaches the stores, and is what is submitted', async () => {
    const form = await draw(empty, { rules: { [`answer${part}`]: rule } });
    await widget.enter(roots()[0]);
    await expectAnswer(form, entered);
    expect(form.field('answer').dirty).toBe(true);
    expect(form.valid.current).toBe(true);

    expect(await form.send()).toEqual({ note: '', answer: entered });
    expectPosted(form, 'answer', entered);
    await expectAnswer(form, entered);
  });

  test('setValues reaches the widget, and is what is submitted', async () => {
    const form = await draw(empty);
    form.setValues({ answer: given });
    await expectAnswer(form, given);
    expect(await form.send()).toEqual({ note: '', answer: given });
    expectPosted(form, 'answer', given);

    form.setValues({ answer: empty });
    await expectAnswer(form, empty);
  });

  describe.each([
    ['reset()', (form) => form.reset()],
    ['a reset button', () => screen.getByText('Start again').click()]
  ])('%s', (_, reset) => {
    test('clears an edit', async () => {
      const form = await draw(empty);
      await widget.enter(roots()[0]);
      await expectAnswer(form, entered);
      screen.getByLabelText('Note').focus();
      await frames();
      reset(form);
      await expectAnswer(form, empty);
      expectClean(form);
    });

    test('brings the initial value back, and keeps it', async () => {
      const form = await draw(given);
      form.setValues({ answer: empty });
      await expectAnswer(form, empty);
      for (let times = 0; times < 2; times++) {
        reset(form);
        await expectAnswer(form, given);
        expectClean(form);
      }
    });
  });

  describe.each([
    ['a rule', { rules: { [`answer${part}`]: rule } }, {}],
    ...(widget.takesRequired ? [['its own attribute', {}, { required: true }]] : [])
  ])('required by %s', (_, options, props) => {
    test('blocks a submit, is named by its label and takes the focus', async () => {
      const form = await draw(empty, options, props);
      await userEvent.click(screen.getByText('Save'));
      await lasting(() => {
        expect(form.errors.current[`answer${part}`]).toBe(says);
        expect(document.activeElement).toBe(widget.entry(roots()[0]));
      });
      expect(document.activeElement.closest('[aria-invalid=true]')).not.toBeNull();
      expect(form.onSubmit).not.toHaveBeenCalled();
    });

    test('lets its initial value be submitted', async () => {
      const form = await draw(given, options, props);
      expect(form.valid.current).toBe(true);
      expect(await form.send()).toEqual({ note: '', answer: given });
      expectPosted(form, 'answer', given);
    });
  });

  test('its row can be moved and removed, and a new one filled in', async () => {
    const rowsOf = (...answers) => ({ rows: answers.map((answer) => ({ answer })) });
    const form = await render(WidgetRows, { initial: rowsOf(given, empty, entered) }, { widget });
    const { list } = form.page;
    const expectRows = (...answers) =>
      lasting(() => {
        expect(roots().map(shown), 'what the widgets show').toEqual(answers.map(text));
        expect(form.values.current).toEqual(rowsOf(...answers));
      });

    await expectRows(given, empty, entered);
    list.move(0, 2);
    await expectRows(empty, entered, given);
    list.remove(0);
    await expectRows(entered, given);
    list.remove(0);
    list.append({ answer: empty });
    await expectRows(given, empty);
    await widget.enter(roots()[1]);
    await expectRows(given, entered);

    expect(await form.send()).toEqual(rowsOf(given, entered));
    expectPosted(form, 'rows.0.answer', given);
    expectPosted(form, 'rows.1.answer', entered);
  });
});
