import { post } from 'formwell';
import { expect, test, vi } from 'vitest';
import { add, control, mount, type } from '../../support/dom.js';

const EDITOR = '<div contenteditable data-html data-name="body"></div>';
const FORGED = '<b>forged</b> &amp;';
const shown = () => [control('body').textContent, control('body').children.length];

test.each([
  ['text', FORGED],
  ['a list', [FORGED]]
])('markup from a request stays text, given as %s', (_, body) => {
  mount(EDITOR).setValues({ body }, { untrusted: true });
  expect(shown()).toEqual([FORGED, 0]);
});

test('it stays text in an editor that comes later, and after a reset', async () => {
  const form = mount('');
  form.setValues({ body: FORGED }, { untrusted: true, edit: false });
  await add(form.element, EDITOR);
  expect(shown()).toEqual([FORGED, 0]);
  type('body', 'edited');
  form.reset();
  expect(shown()).toEqual([FORGED, 0]);
});

test("what the author's sanitiser passes is HTML", () => {
  const form = mount(EDITOR, { sanitize: (html) => html.replace('<hr>', '') });
  form.setValues({ body: '<b>bold</b><hr>' }, { untrusted: true });
  expect(control('body').innerHTML).toBe('<b>bold</b>');
});

test("a reply that repeats the person's own formatting keeps it", () => {
  const form = mount(EDITOR);
  type('body', '<b>mine</b>');
  form.setValues({ body: '<b>mine</b>' }, { untrusted: true });
  expect(shown()).toEqual(['mine', 1]);
});

test("post() shows a reply's field error alone, and takes none of its values", async () => {
  const reply = { errors: { body: 'Taken' }, values: { body: FORGED } };
  vi.stubGlobal('fetch', async () => Response.json(reply, { status: 422 }));
  const form = mount(EDITOR, { onSubmit: post({ method: 'POST' }) });
  await form.submit();
  expect([form.errors.current, form.formError.current]).toEqual([{ body: 'Taken' }, undefined]);
  expect(shown()).toEqual(['', 0]);
});
