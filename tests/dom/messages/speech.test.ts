import { render } from '@testing-library/svelte';
import { FormField, Message } from 'formwell/components';
import { domMessages, tooltips } from 'formwell/plugins';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { control, find, mount, settle, slow, type, visit } from '../../support/dom.js';
import { descriptionOf, listenTo } from '../../support/messages.js';

const FIELDS = `<input name="email" required><div data-message-for="email"></div>
  <input name="town" required><div data-message-for="town"></div><button>Send</button>`;

const WAYS = {
  Message(options) {
    const form = mount(FIELDS, options);
    for (const name of ['email', 'town']) render(Message, { of: form, for: name });
    return form;
  },
  domMessages: (options) => mount(FIELDS, { ...options, plugins: [domMessages()] }),
  tooltips: (options) => mount(FIELDS, { ...options, plugins: [tooltips()] })
};

/** A control's description as browsers work it out, where an empty element gives its title. */
function spokenDescription(element) {
  const message = document.getElementById(element.getAttribute('aria-describedby'));
  return message?.textContent || message?.title;
}

describe.each(Object.entries(WAYS))('%s', (_, create) => {
  async function start(options = {}) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const form = create({ onSubmit() {}, ...options });
    await settle();
    return { form, heard: listenTo(document.body) };
  }

  /** What the live regions say of a submit, however long one listens. */
  async function submit(form, heard) {
    await form.submit();
    await settle(5000);
    return heard.splice(0);
  }

  test('leaves the first error of a submit to the control that gets the focus', async () => {
    const { form, heard } = await start();
    find('button').focus();
    expect(await submit(form, heard)).toEqual(['Town is required']);
    expect(spokenDescription(document.activeElement)).toBe('Email is required');

    find('button').focus();
    expect(await submit(form, heard)).toEqual([]);
  });

  test('says the error after each failed submit that leaves the focus in its control', async () => {
    const { form, heard } = await start({ initial: { town: 'Oslo' } });
    control('email').focus();
    for (let attempt = 0; attempt < 3; attempt++)
      expect(await submit(form, heard)).toEqual(['Email is required']);
  });

  test('spells a repeat unlike the message and the last repeat, or Orca would skip it', async () => {
    const { form } = await start({ initial: { town: 'Oslo' } });
    await visit('email');
    control('email').focus();
    const spellings = new Set(['Email is required']);
    for (let attempt = 0; attempt < 2; attempt++) {
      await form.submit();
      await settle(500);
      spellings.add(find('body > [aria-live]:last-child').textContent);
    }
    expect([...spellings].map((text) => text.trim())).toEqual(Array(3).fill('Email is required'));
  });

  test('says every error again where a failed submit moves no focus', async () => {
    const { form, heard } = await start({ initial: { town: 'Oslo' }, focusOnError: false });
    find('button').focus();
    for (let attempt = 0; attempt < 2; attempt++)
      expect(await submit(form, heard)).toEqual(['Email is required']);
  });

  test('keeps an async error as the description through a long check, and says it once', async () => {
    const free = slow();
    const { form, heard } = await start({ rules: { email: free } });
    const answer = async (message) => {
      free.calls.at(-1).resolve(message);
      await settle(5000);
    };
    type('email', 'a');
    void form.validate('email');
    await settle();
    await answer('Taken');

    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(control('email'), { attributeFilter: ['aria-describedby'] });
    onTestFinished(() => observer.disconnect());
    type('email', 'ab');
    await settle(5000);
    expect([form.field('email').error, spokenDescription(control('email'))]).toEqual([
      undefined,
      'Taken'
    ]);
    await answer('Taken');
    expect([heard, changes]).toEqual([['Taken'], []]);

    type('email', 'abc');
    await settle();
    await answer(undefined);
    expect(control('email').hasAttribute('aria-describedby')).toBe(false);
    expect(document.querySelector('[title]')).toBe(null);
  });
});

test('the description of a FormField names the same elements as its error comes and goes', async () => {
  const form = mount('');
  const props = { of: form, for: 'email', hint: 'For receipts', 'data-rules': 'required|email' };
  render(FormField, { target: form.element, props });
  await settle();
  const ids = control('email').getAttribute('aria-describedby');
  for (const [text, error] of [
    ['', 'Email is required'],
    ['a', 'Email must be a valid email address'],
    ['a@b.co', '']
  ]) {
    await visit('email', text);
    expect(control('email').getAttribute('aria-describedby')).toBe(ids);
    expect(descriptionOf(control('email'))).toEqual(['For receipts', error]);
  }
});
