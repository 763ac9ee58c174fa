import { expect, test, vi } from 'vitest';
import { mount, takeLog, type, visit } from '../../support/dom.js';

const MARKUP = '<input name="a" required><input name="b">';
const using = (...hooks) => hooks.map((one) => () => one);

test('a plugin is called once with the form, attaches after its controls, and is cleaned up', () => {
  const seen = [];
  const plugin = vi.fn(({ values }) => ({
    attach(element) {
      seen.push(element, values.current);
      return () => seen.push('clean-up');
    }
  }));
  const form = mount(MARKUP, { plugins: [plugin, () => {}] });
  form.destroy();
  form.destroy();
  expect(seen).toEqual([form.element, { a: '', b: '' }, 'clean-up']);
  expect([plugin.mock.calls.length, plugin.mock.lastCall[0]]).toEqual([1, form]);
});

test("its hooks run after the form's own", async () => {
  const heard = [];
  const names = ['onInvalid', 'onChange', 'onError', 'onSuccess', 'onReset'];
  const hooks = (owner) =>
    Object.fromEntries(names.map((name) => [name, () => heard.push(`${owner} ${name}`)]));
  const onSubmit = vi.fn().mockRejectedValueOnce(new Error('Offline'));
  const form = mount(MARKUP, { ...hooks('form'), onSubmit, plugins: using(hooks('plugin')) });
  await form.submit();
  type('a', '1');
  await form.submit();
  await form.submit();
  form.reset();
  expect(heard).toEqual(names.flatMap((name) => [`form ${name}`, `plugin ${name}`]));
});

test('its onSubmit is used only if the form and earlier plugins have none', async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const plugins = using({ onSubmit: first }, { onSubmit: second });
  await mount('', { plugins }).submit();
  expect(first).not.toHaveBeenCalled();
  await mount('', { plugins, onSubmit: undefined }).submit();
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
});

test('onField hears of the fields that change, and of no other', async () => {
  const heard = [];
  mount(MARKUP, { plugins: using({ onField: ({ name, error }) => heard.push([name, error]) }) });
  expect(heard.splice(0).map(([name]) => name)).toEqual(['a', 'b']);
  await visit('a');
  type('a', '1');
  expect(heard).toEqual([
    ['a', 'A is required'],
    ['a', undefined]
  ]);
});

test.each(['attach', 'onChange', 'onSuccess'])('a throw in %s stops nothing else', async (hook) => {
  const next = vi.fn();
  const form = mount(MARKUP, {
    plugins: using({ [hook]: () => JSON.parse('{') }, { [hook]: next })
  });
  type('a', '1');
  expect([await form.submit(), next.mock.calls.length]).toEqual([true, 1]);
  expect(takeLog()).toMatch('SyntaxError');
});

test('an attach hook that is async does not break destroy()', () => {
  const form = mount(MARKUP, { plugins: using({ attach: async () => {} }) });
  form.destroy();
  expect(form.element.noValidate).toBe(false);
});
