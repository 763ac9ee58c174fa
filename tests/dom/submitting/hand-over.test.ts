import { describe, expect, test, vi } from 'vitest';
import { attach, control, find, place, query, settle, slow, type } from '../../support/dom.js';

/** A form with no `onSubmit`, whose page listened first. `posts` holds what that listener saw. */
function handingOver(options = {}) {
  const element = place(`<form><fieldset><input name="a" value="1" required>
    <button name="intent" value="save" formaction="/save"></button></fieldset>
    <button formnovalidate id="draft"></button></form>`);
  const posts = [];
  element.addEventListener('submit', (event) => {
    const { submitter, defaultPrevented } = event;
    const action = submitter?.getAttribute('formaction') ?? '';
    posts.push(
      defaultPrevented ? 'prevented' : `${action}?${query(new FormData(element, submitter))}`
    );
    event.preventDefault();
  });
  return Object.assign(attach(element, { onSubmit: undefined, ...options }), { posts });
}
const SAVED = '/save?a=1&intent=save';

test('a valid submit goes on in the same event, and calls no onSuccess', async () => {
  const onSuccess = vi.fn();
  const form = handingOver({ onSuccess });
  find('button').click();
  expect([form.posts, form.submitting.current]).toEqual([[SAVED], false]);
  await settle();
  expect([form.posts, form.submitted.current, onSuccess.mock.calls]).toEqual([[SAVED], true, []]);
});

test('an invalid one reaches no other listener, unless its button has formnovalidate', async () => {
  const { posts } = handingOver();
  type('a', '');
  find('button').click();
  await settle();
  expect(posts).toEqual([]);
  find('#draft').click();
  expect(posts).toEqual(['?a=']);
});

test('submit() hands over too', async () => {
  const form = handingOver();
  expect([await form.submit(), form.posts]).toEqual([true, ['?a=1']]);
});

describe('after waiting for a check', () => {
  async function waiting(meanwhile) {
    const check = slow();
    const form = handingOver({ rules: { a: check } });
    find('button').click();
    await meanwhile(form);
    expect(form.posts).toEqual([]);
    check.calls.at(-1).resolve();
    await settle();
    return form;
  }

  test.each([
    ['nothing happened', () => {}],
    ['another button was pressed', () => find('#draft').click()],
    ['the button was replaced', () => find('button').replaceWith(find('button').cloneNode())],
    [
      'the page disabled everything while submitting',
      ({ submitting }) => submitting.subscribe((on) => (find('fieldset').disabled = on))
    ]
  ])('it is posted once, with the same button, when %s', async (_, meanwhile) => {
    const form = await waiting(meanwhile);
    expect([form.posts, form.submitCount.current]).toEqual([[SAVED], 1]);
    expect(form.element.querySelectorAll('button')).toHaveLength(2);
  });

  test('it posts what was typed meanwhile, once that is checked', async () => {
    expect((await waiting(() => type('a', '2'))).posts).toEqual(['/save?a=2&intent=save']);
  });

  test.each([
    ['a reset', (form) => form.reset()],
    ['destroy()', (form) => form.destroy()],
    ['an edit that fails', () => type('a', '')],
    ['a silent change that fails', () => (control('a').value = '')]
  ])('nothing is posted after %s in the last moment', async (_, interrupt) => {
    const check = slow();
    const form = handingOver({ rules: { a: check } });
    find('button').click();
    setTimeout(() => interrupt(form));
    check.calls[0].resolve();
    await settle();
    expect([form.posts, form.submitted.current]).toEqual([[], false]);
  });
});
