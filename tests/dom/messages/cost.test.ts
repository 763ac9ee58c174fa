import { domMessages, nativeMessages, stateClasses, tooltips } from 'formwell/plugins';
import { expect, test } from 'vitest';
import { control, find, render, settle, type } from '../../support/dom.js';
import ManyFields from './ManyFields.svelte';

test('an edit makes the components and plugins read no other field', async () => {
  const read = new Set();
  const spies = new Map();
  const spyOn = (field) =>
    new Proxy(field, {
      get(_, key) {
        read.add(field.name);
        return field[key];
      }
    });
  const watch = (field) => spies.get(field) ?? spies.set(field, spyOn(field)).get(field);
  const spy = (form) => ({ ...form, field: (name) => watch(form.field(name)) });
  const plugins = [domMessages(), nativeMessages(), stateClasses(), tooltips()].map(
    (plugin) => (form) => {
      const hooks = plugin(spy(form));
      return { ...hooks, onField: (field) => hooks.onField(watch(field)) };
    }
  );
  await (await render(ManyFields, { plugins }, { spy })).submit();
  await settle();

  read.clear();
  for (const text of ['a', 'ab', 'abc']) {
    type('field7', text);
    await settle();
  }
  expect(control('field7').className).toContain('is-valid');
  expect(find('[data-error-summary] ul').children).toHaveLength(29);
  expect([...read]).toEqual(['field7']);
});
