import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { mount } from '../../support/dom.js';

test.each([
  ['no control', ''],
  ['a hidden input', '<input name="day" type="hidden" />'],
  ['a text input', '<input name="day" />']
])('a Date under the date rule, with %s, is the same day on both sides', async (_, markup) => {
  const definition = { rules: { day: 'date' } } as const;
  const form = mount(markup, { ...definition, initial: { day: new Date('2030-01-02') } });
  expect(await form.send()).toEqual({ day: '2030-01-02' });
  const posted = await parseForm(form.onSubmit.mock.lastCall[1].formData, definition);
  expect(posted.values).toEqual({ day: '2030-01-02' });
});
