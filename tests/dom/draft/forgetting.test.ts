import { expect, test, vi } from 'vitest';
import { add, control, remove, settle, slow, type, visit } from '../../support/dom.js';
import { KEY, leave, open, stored } from './drafts.js';

const MARKUP = '<input name="a" /><input name="b" />';
const HOUR = 3_600_000;

function edited(options, settings) {
  const form = open(MARKUP, options, settings);
  type('a', 'typed');
  type('b', 'typed');
  expect(stored()).toContain('typed');
  return form;
}

test('a success forgets the draft, and only a new edit starts another', async () => {
  const form = edited({ onSuccess: () => form.setValues({ id: 7 }) });
  await form.submit();
  await visit('a');
  await remove('b');
  expect(stored()).toBeNull();
  type('a', 'more');
  expect(stored()).toContain('more');
});

test('a submit that is handed to the browser forgets it', async () => {
  const { element } = edited({ onSubmit: undefined });
  element.addEventListener('submit', (event) => event.preventDefault());
  type('a', 'last key');
  element.requestSubmit();
  expect(stored()).toBeNull();
});

test.each([{ a: 'Taken' }, { '': 'Closed' }])(
  'the errors %j after a hand-over, as with use:enhance, bring it back',
  async (errors) => {
    const form = edited({ onSubmit: undefined });
    form.element.addEventListener('submit', (event) => event.preventDefault());
    form.element.requestSubmit();
    expect(stored()).toBeNull();
    form.setErrors(errors);
    expect(stored()).toContain('typed');
  }
);

test.each(['formtarget="_blank"', 'formmethod="get"'])(
  'a button with %s keeps it',
  async (aside) => {
    const { element } = edited({ onSubmit: undefined });
    element.addEventListener('submit', (event) => event.preventDefault());
    await add(element, `<button ${aside}>Preview</button><button>Save</button>`);
    const [preview, save] = element.querySelectorAll('button');
    preview.click();
    await settle();
    expect(stored()).toContain('typed');
    save.click();
    expect(stored()).toBeNull();
  }
);

test('a success forgets it although the form has left the page', async () => {
  const form = edited({ onSubmit: async () => leave(form) });
  await form.submit();
  expect(stored()).toBeNull();
});

test('a failed submit keeps it', async () => {
  await edited({ onSubmit: () => Promise.reject(new Error('Offline')), onError() {} }).submit();
  expect(stored()).toContain('typed');
});

test('what is typed while the form is being sent is kept', async () => {
  const onSubmit = slow();
  const submitted = edited({ onSubmit }).submit();
  type('a', 'afterthought');
  onSubmit.calls[0].resolve();
  await submitted;
  expect(stored()).toContain('afterthought');
});

test('a reset forgets it, edits that wait for a control included', async () => {
  leave(edited());
  open('<input name="a" />').element.reset();
  await settle();
  expect(stored()).toBeNull();
});

test('undoing every edit removes it', () => {
  edited();
  type('a', '');
  type('b', '');
  expect(stored()).toBeNull();
});

test('it expires, and opening it does not put that off', async () => {
  vi.useFakeTimers();
  const settings = { maxAge: 2 * HOUR };
  leave(edited({}, settings));
  await settle(HOUR);
  const between = open(MARKUP, {}, settings);
  expect(control('a').value).toBe('typed');
  await settle(1000);
  leave(between);
  await settle(HOUR);
  open(MARKUP, {}, settings);
  expect([control('a').value, stored()]).toEqual(['', null]);
});

test("another form's expired draft is removed, and nothing else is", async () => {
  vi.useFakeTimers();
  leave(edited({}, { maxAge: HOUR }));
  sessionStorage.setItem('unrelated', sessionStorage.getItem(KEY));
  await settle(HOUR);
  open(MARKUP, {}, { key: 'other' });
  expect(Object.keys(sessionStorage)).toEqual(['unrelated']);
});
