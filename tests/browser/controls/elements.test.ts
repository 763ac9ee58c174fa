import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  attach,
  control,
  file,
  find,
  mount,
  pick,
  place,
  query,
  remove,
  settle
} from '../../support/dom.js';

/** A form-associated element around an input of its own, which refuses the text "bad". */
const textField = () =>
  class extends HTMLElement {
    static formAssociated = true;
    #internals = this.attachInternals();
    input = document.createElement('input');

    constructor() {
      super();
      this.attachShadow({ mode: 'open', delegatesFocus: true }).append(this.input);
      this.input.addEventListener('input', () => this.#report());
      this.#report();
    }
    get value() {
      return this.input.value;
    }
    set value(value) {
      this.input.value = value;
      this.#report();
    }
    get validationMessage() {
      return this.#internals.validationMessage;
    }
    formResetCallback() {
      this.value = '';
    }
    #report() {
      this.#internals.setFormValue(this.value);
      this.#internals.setValidity({ customError: this.value === 'bad' }, 'Refused');
    }
  };
customElements.define('sample-field', textField());

describe.each(['open', 'closed'])('a form in a shadow root that is %s', (mode) => {
  function inShadow(options = {}) {
    const root = place('<div></div>').attachShadow({ mode });
    root.innerHTML = `<form><label for="a">Town</label><input id="a" name="a" required>
      <sample-field name="b" data-rules="required"></sample-field><input name="c"></form>`;
    return { ...attach(root.firstChild, options), root };
  }

  test('focuses both kinds of control, and its values agree with FormData', async () => {
    const form = inShadow();
    await form.submit();
    expect([form.root.activeElement.id, form.errors.current.a]).toEqual(['a', 'Town is required']);
    await userEvent.keyboard('1');
    await form.submit();
    expect(form.root.activeElement.localName).toBe('sample-field');
    await userEvent.keyboard('2');
    expect(form.values.current).toEqual({ a: '1', b: '2', c: '' });
    expect(query(new FormData(form.element))).toBe('a=1&b=2&c=');
  });

  test('notices Tab from one control to the next', async () => {
    const form = inShadow();
    form.field('a').focus();
    await userEvent.keyboard('{Tab}{Tab}');
    expect(form.touched.current).toEqual({ a: true, b: true });
  });

  test('gives an input mask the last word', async () => {
    const form = inShadow();
    form.element.oninput = ({ target }) => (target.value = target.value.toUpperCase());
    form.field('a').focus();
    await userEvent.keyboard('ab');
    expect(form.values.current.a).toBe('AB');
  });
});

describe('a form-associated element', () => {
  const MARKUP = '<sample-field name="x"></sample-field><button type="reset">Reset</button>';

  test('takes its initial value, and has it again after a reset', async () => {
    const form = mount(MARKUP, { initial: { x: 'first' } });
    control('x').input.focus();
    await userEvent.keyboard('{End}!');
    expect(form.values.current).toEqual({ x: 'first!' });
    await userEvent.click(find('button'));
    await settle();
    expect([control('x').value, await form.send()]).toEqual(['first', { x: 'first' }]);
  });

  test('fails with its own message, and is skipped while disabled', async () => {
    const form = mount(MARKUP, { initial: { x: 'bad' } });
    expect([await form.submit(), form.errors.current]).toEqual([false, { x: 'Refused' }]);
    control('x').toggleAttribute('disabled');
    expect(await form.send()).toEqual({});
  });

  test('is found when it is defined late', async () => {
    const form = mount('<sample-late name="x"></sample-late>', { initial: { x: 'first' } });
    customElements.define('sample-late', textField());
    await settle();
    expect([control('x').value, form.field('x').elements]).toEqual(['first', [control('x')]]);
  });

  test('that has no value property is read from the form data', async () => {
    class Rating extends HTMLElement {
      static formAssociated = true;
      internals = this.attachInternals();
    }
    customElements.define('sample-rating', Rating);
    const form = mount('<sample-rating name="x"></sample-rating>');
    for (const x of ['3', '4']) {
      control('x').internals.setFormValue(x);
      expect(await form.send()).toEqual({ x });
      form.reset();
    }
  });
});

test("the form's own FormData has values with no control, rich text and kept controls", async () => {
  const form = mount(
    '<input name="a" value="1"><input name="f" type="file"><p contenteditable data-name="b">2</p>',
    { initial: { id: 7 }, keep: true }
  );
  pick('f', file('a.txt'));
  await remove('a', 'f');
  expect(query(new FormData(form.element)).split('&').sort().join()).toBe('a=1,b=2,f=a.txt,id=7');
});

test('a kept file is back in its input, and an initial one after a reset', async () => {
  const form = mount('<input name="f" type="file">', { keep: true, initial: { f: file('a.txt') } });
  pick('f', file('b.txt'));
  await remove('f');
  form.element.innerHTML = '<input name="f" type="file">';
  await settle();
  expect(control('f').files[0].name).toBe('b.txt');
  form.reset();
  expect([control('f').files[0].name, form.modified.current]).toEqual(['a.txt', false]);
});

test('a valid form with method="dialog" closes its dialog, and an invalid one does not', async () => {
  const dialog = place(`<dialog><form method="dialog"><input name="a" required>
    <button value="ok">OK</button></form></dialog>`);
  attach(dialog.firstChild, { onSubmit: undefined, rules: { a: async () => true } });
  dialog.showModal();
  await userEvent.keyboard('{Enter}');
  expect(dialog.open).toBe(true);
  await userEvent.keyboard('1{Enter}');
  await vi.waitFor(() => expect([dialog.open, dialog.returnValue]).toEqual([false, 'ok']));
});

test('a select whose first option is disabled takes its initial value', () => {
  const options = '<option disabled>Choose</option><option>a</option><option>b</option>';
  const form = mount(`<select name="x">${options}</select>`, { initial: { x: 'b' } });
  expect([control('x').value, form.values.current]).toEqual(['b', { x: 'b' }]);
});
