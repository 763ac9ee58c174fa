import { expect, test, vi } from 'vitest';
import { attach, find, place, settle, slow, takeLog, type } from '../../support/dom.js';

function open(attributes, options = {}) {
  const dialog = place(`<dialog><form ${attributes}><input name="a" required>
    <button id="save" value="saved">Save</button>
    <button id="cancel" value="cancelled" formmethod="dialog" formnovalidate>Cancel</button>
  </form></dialog>`);
  dialog.showModal();
  const state = () => (dialog.open ? 'open' : dialog.returnValue);
  return Object.assign(attach(dialog.firstElementChild, options), { state });
}

async function press(id) {
  find(id).click();
  await settle();
}

test.each(['method="post"', 'method="dialog"', ''])(
  'Cancel closes the dialog of <form %s>, and sends and shows nothing',
  async (attributes) => {
    const form = open(attributes);
    await press('#cancel');
    expect([form.state(), form.errors.current]).toEqual(['cancelled', {}]);
    expect(form.onSubmit).not.toHaveBeenCalled();
  }
);

test('Cancel ends a save that was waiting for a check', async () => {
  const check = slow();
  const form = open('method="dialog"', { rules: { a: check } });
  type('a', 'x');
  await press('#save');
  await press('#cancel');
  check.calls.forEach(({ resolve }) => resolve(true));
  await settle();
  expect([form.state(), form.onSubmit.mock.calls]).toEqual(['cancelled', []]);
});

test("a dialog's form closes it with the button's value, once onSubmit has succeeded", async () => {
  const onSubmit = slow();
  const form = open('method="dialog"', { onSubmit });
  await press('#save');
  type('a', 'x');
  await press('#save');
  expect([form.state(), onSubmit.calls.length]).toEqual(['open', 1]);
  onSubmit.calls[0].resolve();
  await settle();
  expect(form.state()).toBe('saved');
});

test('it stays open when onSubmit fails', async () => {
  const form = open('method="dialog"', { onSubmit: vi.fn().mockRejectedValue(new Error('Down')) });
  type('a', 'x');
  await press('#save');
  expect([form.state(), form.formError.current, takeLog()]).toEqual([
    'open',
    'Down',
    'Error: Down'
  ]);
});
