import { screen } from '@testing-library/svelte';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../support/dom.js';
import { BITS_UI } from './catalog/bits-ui.js';
import { MASKS, SVELTE_SELECT, TIPTAP } from './catalog/others.js';
import { frames } from './catalog/widget.js';
import OneWidget from './OneWidget.svelte';

async function draw(widget, initial, rule = 'required') {
  const form = await render(OneWidget, { initial, rules: { answer: rule } }, { widget });
  await frames();
  const entry = widget.entry(screen.getByTestId('widget'));
  entry.focus();
  await frames();
  return { form, entry, answer: () => form.values.current.answer };
}

// The editor makes these changes itself, and fires no `input` event.
describe.each(TIPTAP.map((widget) => [widget.title, widget]))('%s', (_, widget) => {
  test('is heard when a selection is deleted', async () => {
    const { form, entry, answer } = await draw(widget, { answer: '<p>red</p>' });
    entry.editor.commands.selectAll();
    await userEvent.keyboard('{Backspace}');
    await expect.poll(answer).toBe('');
    expect(form.valid.current).toBe(false);
  });

  test('is heard on Enter, which does not submit', async () => {
    const { form, entry, answer } = await draw(widget, { answer: '<p>redblue</p>' });
    entry.editor.commands.setTextSelection(4);
    await userEvent.keyboard('{Enter}');
    await expect.poll(answer).toBe('<p>red</p><p>blue</p>');
    expect(form.onSubmit).not.toHaveBeenCalled();
  });

  test('is heard on a paste', async () => {
    const { form, entry, answer } = await draw(widget, { answer: '' });
    entry.editor.view.pasteHTML('<p><em>red</em></p>');
    await expect.poll(answer).toBe('<p><em>red</em></p>');
    expect(form.valid.current).toBe(true);
  });
});

describe.each(MASKS.map((widget) => [widget.title, widget]))('%s', (_, widget) => {
  test('with no initial value, is empty and blocks a submit', async () => {
    const form = await render(OneWidget, { rules: { answer: 'required' } }, { widget });
    await frames();
    expect(await form.send()).toBeUndefined();
    expect(form.values.current.answer).toBe('');
  });

  test('lets a person correct the last digit of its initial value', async () => {
    const { entry, answer } = await draw(widget, { answer: '(202) 555-0100' });
    entry.setSelectionRange(14, 14);
    await userEvent.keyboard('{Backspace}7');
    await expect.poll(answer).toBe('(202) 555-0107');
    expect(entry.value).toBe('(202) 555-0107');
  });
});

describe('Bits UI date field', () => {
  const widget = BITS_UI.find(({ title }) => title === 'Bits UI date field');

  test('is read by date rules, as its initial date is typed over', async () => {
    const { form } = await draw(widget, { answer: widget.given }, 'date|min-date:2030-02-10');
    expect(form.valid.current).toBe(false);
    await userEvent.keyboard('0215');
    await expect.poll(() => form.valid.current).toBe(true);
    expect(form.values.current.answer).toEqual(widget.entered);
    expect(await form.submit()).toBe(true);
    expect(form.onSubmit.mock.lastCall[1].formData.get('answer')).toBe('2030-02-15');
  });
});

describe.each(SVELTE_SELECT.map((widget) => [widget.title, widget]))('%s', (_, widget) => {
  test('with no initial value, is clean, and can be filled in and cleared', async () => {
    const { form, answer } = await draw(widget, {});
    expect([form.modified.current, form.valid.current]).toEqual([false, false]);
    await widget.enter(screen.getByTestId('widget'));
    await expect.poll(answer).toEqual(widget.entered);
    await userEvent.click(document.querySelector('.clear-select'));
    await expect.poll(() => form.valid.current).toBe(false);
    expect(widget.shown(screen.getByTestId('widget'))).toBe('');
  });
});
