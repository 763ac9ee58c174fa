import { createForm, debounced, defineForm } from 'formwell';
import { render } from 'svelte/server';
import { afterEach, expect, test, vi } from 'vitest';
import Layout from '../../dom/state/Layout.svelte';
import Section from '../../dom/state/Section.svelte';

const status = (component, props) =>
  render(component, { props }).body.match(/<output>(.*)<\/output>/)[1];

afterEach(() => vi.useRealTimers());

test('the initial values render, and the form is not yet valid', () => {
  expect(status(Section, { options: { initial: () => ({ a: '1' }) } })).toBe('1|1||false');
});

test('no timer starts and no validator runs, even after a write', () => {
  vi.useFakeTimers();
  const check = vi.fn();
  const plugin = ({ setValues }) => setValues({ a: '2', b: '3', list: ['x', 'y'] });
  const options = {
    rules: { a: check, b: debounced(check) },
    warn: { a: check },
    validate: check,
    plugins: [plugin]
  };
  expect(status(Section, { options })).toBe('2|2||false');
  expect([check.mock.calls.length, vi.getTimerCount()]).toEqual([0, 0]);
});

test('two requests from one definition share nothing', () => {
  const shared = { ...defineForm({ rules: { a: 'required' } }), initial: { a: 'blank' } };
  const reply = ({ setValues, setErrors }) => {
    setValues({ a: 'private' });
    setErrors({ a: 'Refused' });
  };
  expect(status(Layout, { options: shared, defaults: { plugins: [reply] } })).toBe(
    'private|private|Refused|false'
  );
  expect(status(Section, { options: shared })).toBe('blank|blank||false');
});

test('a form works outside any component, with no DOM', () => {
  const form = createForm({ initial: { a: '1' } });
  form.setValues({ a: '2' });
  expect(form.field('a')).toMatchObject({ dirty: true, elements: [], label: 'A' });
  form.reset();
  expect(form.values.current).toEqual({ a: '1' });
});
