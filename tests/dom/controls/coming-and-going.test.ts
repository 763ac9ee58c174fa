import { describe, expect, test } from 'vitest';
import {
  add,
  choose,
  control,
  file,
  find,
  mount,
  pick,
  query,
  remove,
  settle,
  slow,
  type,
  visit
} from '../../support/dom.js';

const box = (value, kind = 'checkbox') => `<input type="${kind}" name="x" value="${value}">`;
const OPTIONS = '<option value=""></option><option>a</option><option>b</option>';
const KINDS = [
  ['text', '<input name="x">', () => type('x', 'b'), 'b'],
  ['a number', '<input name="x" type="number">', () => type('x', '0'), 0],
  ['a box', '<input name="x" type="checkbox">', () => control('x').click(), true],
  ['boxes', box('a') + box('b'), () => control('x', 'b').click(), ['b']],
  ['radios', box('a', 'radio') + box('b', 'radio'), () => control('x', 'b').click(), 'b'],
  ['a select', `<select name="x">${OPTIONS}</select>`, () => choose('x', 'b'), 'b'],
  ['a list box', `<select name="x" multiple>${OPTIONS}</select>`, () => choose('x', 'b'), ['b']],
  ['rich text', '<p contenteditable data-name="x"></p>', () => type('x', 'b'), 'b']
];

describe.each(KINDS)('%s', (_, markup, fill, value) => {
  const section = `<section>${markup}</section>`;
  const required = section.replace('name="x"', '$& data-rules="required"');

  test('added in a new wrapper is found by a submit in the same tick', async () => {
    const form = mount('');
    form.element.innerHTML = required;
    expect(await form.submit()).toBe(false);
    expect(form.errors.current).toEqual({ x: 'X is required' });
  });

  test('added later takes its initial value', async () => {
    const form = mount('', { initial: { x: value } });
    await add(form.element, section);
    expect(await form.send()).toEqual({ x: value });
    expect(form.modified.current).toBe(false);
  });

  test('removed takes its value, error and flags, and comes back clean', async () => {
    const form = mount(required);
    const { values, errors, touched, dirty, validity } = form;
    fill();
    await form.submit();
    form.setErrors({ x: 'Refused' });
    await remove(find('section'));
    for (const store of [values, errors, touched, dirty, validity])
      expect(store.current).toEqual({});
    expect(form.valid.current).toBe(true);
    await add(form.element, required);
    for (const store of [errors, touched, dirty]) expect(store.current).toEqual({});
    expect(form.valid.current).toBe(false);
  });

  test.each([
    ['keep', '<div>', { keep: true }],
    ['data-keep', '<div data-keep>', {}]
  ])('removed under %s stays, and comes back filled in', async (_, opening, options) => {
    const form = mount(`${opening}${required}</div>`, options);
    fill();
    await remove(find('section'));
    expect(await form.send()).toEqual({ x: value });
    expect(form.onSubmit.mock.lastCall[1].formData.getAll('x')).toHaveLength(1);
    await add(form.element.firstChild, required);
    expect(await form.send()).toEqual({ x: value });
    expect(form.dirty.current).toEqual({ x: true });
  });

  test('kept keeps its rules, and follows writes and resets while away', async () => {
    const form = mount(required, { keep: true });
    await remove(find('section'));
    expect(await form.submit()).toBe(false);
    form.setValues({ x: value });
    expect(await form.send()).toEqual({ x: value });
    form.reset();
    await add(form.element, required);
    expect(await form.submit()).toBe(false);
  });

  test('moved within the form keeps its state', async () => {
    const form = mount(`${section}<div></div>`);
    fill();
    await form.submit();
    form.element.lastChild.append(find('section'));
    await settle();
    expect(form.values.current).toEqual({ x: value });
    expect([form.touched.current, form.dirty.current]).toEqual([{ x: true }, { x: true }]);
  });

  test('added and removed in one tick leaves nothing', async () => {
    const form = mount('', { keep: true });
    form.element.innerHTML = required;
    form.element.innerHTML = '';
    expect(await form.send()).toEqual({});
  });

  test('added during a pending submit is checked by it', async () => {
    const check = slow();
    const form = mount('<input name="slow">', { rules: { slow: check } });
    const sending = form.submit();
    await add(form.element, required);
    check.calls[0].resolve();
    expect(await sending).toBe(false);
    expect(form.errors.current).toEqual({ x: 'X is required' });
  });

  test('removed during a pending submit is not sent', async () => {
    const check = slow();
    const form = mount(`<input name="slow">${section}`, { rules: { slow: check } });
    fill();
    const sending = form.send();
    await remove(find('section'));
    check.calls[0].resolve();
    expect(await sending).toEqual({ slow: '' });
  });
});

test('removing the control that a submit waits for lets it go on', async () => {
  const check = slow();
  const form = mount('<input name="a" data-rules="check">', { validators: { check } });
  const sending = form.send();
  await remove('a');
  expect(await sending).toEqual({});
  expect(check.calls[0].context.signal.aborted).toBe(true);
});

test('a removed control with an initial value leaves values, and has it again on return', async () => {
  const form = mount('<input name="a">', { initial: { a: 'first' } });
  type('a', 'typed');
  await remove('a');
  expect(await form.send()).toEqual({});
  await add(form.element, '<input name="a">');
  expect([control('a').value, form.modified.current]).toEqual(['first', false]);
});

test('an object goes with the last of its controls', async () => {
  const { values } = mount('<input name="a.b.c"><input name="a.d">');
  await remove('a.b.c');
  expect(values.current).toEqual({ a: { d: '' } });
  await remove('a.d');
  expect(values.current).toEqual({});
});

test('a field that reads a removed one is checked again', async () => {
  const { valid } = mount('<input name="a" value="1"><input name="b" data-rules="required-if:a">');
  await remove('a');
  expect(valid.current).toBe(true);
});

test('a chosen file stays when another control appears', async () => {
  const form = mount('<input type="file" name="x">');
  pick('x', file('a.txt'));
  await add(form.element, '<input name="other">');
  expect([control('x').files.length, (await form.send()).x.name]).toEqual([1, 'a.txt']);
});

test('a checkbox group is a list with one box, then two, then one', async () => {
  const { element, values } = mount(box('a'));
  control('x').click();
  expect(values.current).toEqual({ x: ['a'] });
  await add(element, box('b'));
  control('x', 'b').click();
  expect(values.current).toEqual({ x: ['a', 'b'] });
  await remove(control('x', 'a'));
  expect(values.current).toEqual({ x: ['b'] });
});

test.each([
  ['checkbox', ['a', 'b']],
  ['radio', 'b']
])('a %s that arrives after its initial value is ticked', async (kind, x) => {
  const form = mount(box('a', kind), { initial: { x } });
  await add(form.element, box('b', kind));
  expect(control('x', 'b').checked).toBe(true);
  expect([await form.send(), form.modified.current]).toEqual([{ x }, false]);
});

test('with keep, ticking a box leaves an initial item whose box has yet to come', async () => {
  const form = mount(box('a'), { initial: { x: ['b'] }, keep: true });
  control('x', 'a').click();
  await add(form.element, box('b'));
  expect(await form.send()).toEqual({ x: ['a', 'b'] });
});

test('removing the chosen radio empties the field', async () => {
  const { values } = mount(box('a', 'radio') + box('b', 'radio'));
  control('x', 'b').click();
  await remove(control('x', 'b'));
  expect(values.current).toEqual({ x: '' });
});

describe('a renamed control', () => {
  test('takes its value, error and flags along', async () => {
    const form = mount('<input name="a" aria-label="Code" minlength="5">');
    await visit('a', 'one');
    control('a').name = 'b.c';
    await settle();
    expect(form.values.current).toEqual({ b: { c: 'one' } });
    for (const store of [form.errors, form.touched, form.dirty])
      expect(Object.keys(store.current)).toEqual(['b.c']);
  });

  test('may swap names with another in one tick', async () => {
    const form = mount('<input name="a"><input name="b" value="two">');
    await visit('a', 'one');
    const [a, b] = [control('a'), control('b')];
    [a.name, b.name] = ['b', 'a'];
    expect(form.touched.current).toEqual({ a: true });
    await settle();
    expect([form.values.current, form.touched.current]).toEqual([
      { a: 'two', b: 'one' },
      { b: true }
    ]);
  });

  test('is checked by the rules of its new name', async () => {
    const { valid } = mount('<input name="a" value="x">', { rules: { b: 'email' } });
    control('a').name = 'b';
    await settle();
    expect(valid.current).toBe(false);
  });
});

test('a control whose type changes keeps its text', async () => {
  const form = mount('<input name="pin" type="password">');
  await visit('pin', '12');
  control('pin').type = 'text';
  await settle();
  expect(form.field('pin')).toMatchObject({ value: '12', touched: true, secret: true });
});

describe("a select's options", () => {
  const setOptions = (...values) => {
    control('x').innerHTML = values.map((value) => `<option>${value}</option>`).join('');
    return settle();
  };

  test.each([
    ['', 'b'],
    ['multiple', ['b', 'c']]
  ])('arrive after the initial value [%s]', async (multiple, x) => {
    const form = mount(`<select name="x" ${multiple}></select>`, { initial: { x } });
    await setOptions('a');
    await setOptions('a', 'b', 'c');
    expect(query(new FormData(form.element))).toBe(
      [x]
        .flat()
        .map((one) => `x=${one}`)
        .join('&')
    );
    expect([form.values.current, form.modified.current]).toEqual([{ x }, false]);
  });

  test('arrive with no initial value, which modifies nothing', async () => {
    const form = mount('<select name="x"></select>');
    await setOptions('a', 'b');
    expect([form.values.current, form.modified.current]).toEqual([{ x: 'a' }, false]);
  });

  test('are replaced, and the choice stays while it is offered', async () => {
    const { values } = mount(`<select name="x">${OPTIONS}</select>`);
    choose('x', 'b');
    await setOptions('c', 'b');
    expect([control('x').value, values.current.x]).toEqual(['b', 'b']);
    await setOptions('d', 'e');
    expect([control('x').value, values.current.x]).toEqual(['d', 'd']);
  });

  test('change their values in place', async () => {
    const { values } = mount('<select name="x"><option value="a">A</option></select>');
    find('option').value = 'b';
    await settle();
    expect(values.current).toEqual({ x: 'b' });
  });

  test('that have no value change their text in place', async () => {
    const { values } = mount('<select name="x"><option>a</option></select>');
    find('option').firstChild.nodeValue = 'b';
    await settle();
    expect(values.current).toEqual({ x: 'b' });
  });

  test('do not undo a choice that was made while the initial one was missing', async () => {
    const { values } = mount(`<select name="x">${OPTIONS}</select>`, { initial: { x: 'c' } });
    choose('x', 'a');
    await add(control('x'), '<option>c</option>');
    expect([control('x').value, values.current.x]).toEqual(['a', 'a']);
  });
});
