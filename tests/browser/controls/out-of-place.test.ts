import { flushSync } from 'svelte';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  add,
  attach,
  control,
  file,
  find,
  mount,
  place,
  query,
  render,
  settle,
  takeLog,
  type
} from '../../support/dom.js';
import Sliding from './Sliding.svelte';

describe('a control that is sliding out', () => {
  test.each([
    ['at once', '', flushSync],
    ['a moment later', '', settle],
    ['with text in it', 'High Street', settle]
  ])('neither blocks a submit nor is sent: %s', async (_, text, wait) => {
    const form = await render(Sliding);
    type('street', text);
    form.page.view.on = false;
    await wait();
    expect(await form.send()).toEqual({ town: '' });
    expect([control('street').isConnected, query(new FormData(form.element))]).toEqual([
      true,
      'town='
    ]);
  });

  test('counts again, with its text, if it is wanted back in time', async () => {
    const form = await render(Sliding);
    type('street', 'High Street');
    form.page.view.on = false;
    await settle();
    form.page.view.on = true;
    await settle();
    expect(await form.send()).toEqual({ town: '', street: 'High Street' });
  });
});

test('a control that a portal adds later shows its value at once', async () => {
  attach(place('<form id="owner"></form>'), { initial: { note: 'kept' } });
  await add(place('<div></div>'), '<p><input name="note" form="owner"></p>');
  expect(control('note').value).toBe('kept');
});

test('what the browser refills after Back reaches the stores', async () => {
  const form = mount('<input name="a" required><input name="b" type="checkbox">');
  dispatchEvent(new PageTransitionEvent('pageshow'));
  control('a').value = 'refilled';
  control('b').checked = true;
  await settle();
  expect([form.values.current, form.valid.current]).toEqual([{ a: 'refilled', b: true }, true]);
});

test.skipIf(!CSS.supports('appearance', 'base-select'))(
  'a customizable select keeps the choice that a person makes',
  async () => {
    const form = mount(
      `<select name="a" style="appearance: base-select">
        <button><selectedcontent></selectedcontent></button>
        <option value="x"><b>X</b></option><option value="y"><b>Y</b></option></select>`,
      { initial: { a: 'x' } }
    );
    control('a').focus();
    await userEvent.keyboard(' {ArrowDown}{Enter}');
    await settle();
    expect([form.values.current.a, find('selectedcontent').textContent]).toEqual(['y', 'Y']);
  }
);

test('a form-associated element with no value property can be cleared', async () => {
  customElements.define(
    'bare-field',
    class extends HTMLElement {
      static formAssociated = true;
      #internals = this.attachInternals();
      enter(value) {
        this.#internals.setFormValue(value);
        this.dispatchEvent(new Event('input', { bubbles: true }));
      }
    }
  );
  const form = mount('<bare-field name="a"></bare-field>');
  control('a').enter('x');
  await settle();
  expect(form.values.current.a).toBe('x');
  control('a').enter(null);
  expect(await form.send()).toEqual({ a: '' });
  expect(form.onSubmit.mock.lastCall[1].formData.has('a')).toBe(false);
});

describe('dropped files', () => {
  function dropped(...names) {
    const transfer = new DataTransfer();
    for (const name of names) transfer.items.add(file(name));
    return transfer.files;
  }

  test.each([
    ['field().value', (form, files) => (form.field('docs').value = files)],
    ['setValues', (form, files) => form.setValues({ docs: files })]
  ])('are taken by %s', async (_, give) => {
    const form = mount('<input name="docs" type="file" multiple>');
    give(form, dropped('a.txt', 'b.txt'));
    expect(form.values.current.docs.map(({ name }) => name)).toEqual(['a.txt', 'b.txt']);
    expect(query(new FormData(form.element))).toBe('docs=a.txt&docs=b.txt');
  });

  test('that a control cannot take are not dropped in silence', () => {
    const form = mount('<input name="doc" type="file">');
    form.field('doc').value = dropped('a.txt', 'b.txt');
    expect(form.values.current.doc.name).toBe('a.txt');
    expect(takeLog()).toContain('the control of "doc" cannot take this value');
  });
});
