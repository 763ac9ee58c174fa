import { screen } from '@testing-library/svelte';
import { describe, expect, test, vi } from 'vitest';
import { render, settle } from '../../support/dom.js';
import { user } from '../../support/user.js';
import Review from './Review.svelte';

const press = (name) => user.click(screen.getByRole('button', { name }));
const pressed = () => screen.queryByRole('button', { pressed: true })?.textContent;

describe.each([
  ['a number', 0, 5, ['pick=5']],
  ['a list', ['a'], ['b', 'c'], ['pick=b', 'pick=c']],
  ['an object', { id: 1, tag: 'a' }, { id: 2 }, ['pick.id=2']],
  ['a date', new Date(0), new Date(1000), ['pick=1970-01-01T00:00:01.000Z']]
])('a widget with no input that gives %s', (_, one, two, entries) => {
  async function renderReview(more = {}) {
    const choices = Object.entries({ one, two });
    return render(Review, { rules: { pick: 'required' }, ...more }, { choices });
  }

  test('is checked, and submitted in the values and the post', async () => {
    const onSubmit = vi.fn((_, { formData }) => [...formData].map((entry) => entry.join('=')));
    const form = await renderReview({ onSubmit });
    await press('Save');
    expect(screen.getByRole('status').textContent).toBe('Pick is required');
    await press('one');
    await press('two');
    expect([{ ...form.errors.current }, { ...form.dirty.current }]).toEqual([{}, { pick: true }]);
    await press('Save');
    expect(onSubmit.mock.calls[0][0]).toEqual({ pick: two });
    expect(onSubmit).toHaveReturnedWith(entries);
  });

  test('follows `initial`, the store and a reset', async () => {
    const form = await renderReview({ initial: { pick: one } });
    expect(pressed()).toBe('one');
    form.values.set({ pick: two });
    await settle();
    expect(pressed()).toBe('two');
    form.reset();
    await settle();
    expect([pressed(), form.modified.current]).toEqual(['one', false]);
  });

  test('shows its error once the page marks it touched, until a reset', async () => {
    const form = await renderReview();
    for (let stop = 0; stop < 3; stop++) await user.tab();
    expect(form.field('pick').error).toBe('Pick is required');
    await press('two');
    form.reset();
    await settle();
    expect([pressed(), form.field('pick').error]).toEqual([undefined, undefined]);
  });

  test('reports one change for one choice', async () => {
    const onChange = vi.fn();
    await renderReview({ initial: { pick: one }, onChange });
    await press('two');
    expect(onChange.mock.calls).toEqual([[{ pick: two }, 'pick']]);
  });
});

test('a hidden input after such a widget lets the form see it being left, and focus it', async () => {
  const choices = Object.entries({ one: 'a', two: 'b' });
  const form = await render(Review, { rules: { pick: 'required' } }, { choices, carried: true });
  await user.tab();
  await user.tab();
  expect(form.field('pick').touched).toBe(false);
  await user.tab();
  expect(form.field('pick').error).toBe('Pick is required');

  await press('Save');
  await settle();
  expect(document.activeElement.textContent).toBe('one');
  await press('two');
  expect([pressed(), await form.send()]).toEqual(['two', { pick: 'b' }]);
});
