import { expect, test } from 'vitest';
import { add, control, mount, place, query, settle, type, visit } from '../../support/dom.js';

const input = (name, attributes = '') =>
  `<input name="${name.replaceAll('"', '&quot;')}" ${attributes}>`;

test.each([
  ['a.b', { a: { b: 'v' } }, 'a.b'],
  ['a[b]', { a: { b: 'v' } }, 'a.b'],
  ['rows.0.qty', { rows: [{ qty: 'v' }] }, 'rows.0.qty'],
  ['rows[0][qty]', { rows: [{ qty: 'v' }] }, 'rows.0.qty'],
  ['rows[0].qty', { rows: [{ qty: 'v' }] }, 'rows.0.qty'],
  ['tags[]', { tags: ['v'] }, 'tags'],
  ['ids.10000', { ids: { 10000: 'v' } }, 'ids.10000'],
  ['ids[007]', { ids: { '007': 'v' } }, 'ids.007'],
  ['0', { 0: 'v' }, '0'],
  ['say "hi"', { 'say "hi"': 'v' }, 'say "hi"'],
  ["it's #1 \\ é", { "it's #1 \\ é": 'v' }, "it's #1 \\ é"],
  ['a..b', { 'a..b': 'v' }, 'a..b'],
  ['constructor.prototype.x', { constructor: { prototype: { x: 'v' } } }, 'constructor.prototype.x']
])('%s nests as %j, and is flat as %s', async (name, nested, flat) => {
  const form = mount(input(name, 'data-rules="minlen:2"'));
  await visit(name, 'v');
  expect(JSON.stringify(form.values.current)).toBe(JSON.stringify(nested));
  for (const store of [form.errors, form.touched, form.dirty, form.validity])
    expect(Object.keys(store.current)).toEqual([flat]);
  expect(form.field(name)).toBe(form.field(flat));
  await form.submit();
  expect(document.activeElement).toBe(control(name));
  expect({}.x).toBeUndefined();
});

test('the largest list index is 9999', () => {
  expect(mount(input('ids.9999')).values.current.ids).toHaveLength(10_000);
});

test('small and large numbers under one name all keep their values', async () => {
  const form = mount(input('qty.7', 'value="a"') + input('qty.20000', 'value="b"'));
  expect(await form.send()).toEqual({ qty: { 7: 'a', 20000: 'b' } });
  expect(form.modified.current).toBe(false);
});

test('two spellings of a name are one field', () => {
  const { values } = mount(
    input('a[b]', 'type="checkbox" value="1" checked') +
      input('a.b', 'type="checkbox" value="2" checked')
  );
  expect(values.current).toEqual({ a: { b: ['1', '2'] } });
});

test.each(
  `action method submit reset id name length elements constructor toString hasOwnProperty then
  closest contains querySelectorAll addEventListener getAttribute setAttribute requestSubmit
  dispatchEvent parentElement firstElementChild isConnected noValidate localName`.split(/\s+/)
)('a control named %s is an ordinary field', async (name) => {
  const form = mount(input(name, 'required'));
  expect(form.errors.current[name]).toBeUndefined();
  await add(form.element, input('other'));
  expect(await form.submit()).toBe(false);
  expect(form.errors.current[name]).toMatch(/is required$/);
  await visit(name, 'v');
  expect(await form.submit()).toBe(true);
  const [values, { formData }] = form.onSubmit.mock.lastCall;
  expect(Object.entries(values).flat()).toEqual([name, 'v', 'other', '']);
  expect(query(formData)).toBe(`${name}=v&other=`);
  form.reset();
  expect(control(name).value).toBe('');
});

test.each(['__proto__', '__proto__.x', 'a[__proto__][x]'])('%s is dropped', async (name) => {
  const form = mount(input(name, 'required') + input('ok'));
  type(name, 'v');
  form.setValues({ [name]: 'v' });
  form.setValues(JSON.parse('{"__proto__":{"x":"v"}}'));
  form.field(name).value = 'v';
  expect(JSON.stringify(await form.send())).toBe('{"ok":""}');
  expect([{}.x, form.values.current.x]).toEqual([undefined, undefined]);
});

test('buttons, outputs, ignored and unnamed controls are no fields', async () => {
  const form = mount(`
    <button name="a" value="1"></button><input name="b" type="submit"><input name="c" type="reset">
    <input name="d" type="button"><input name="e" type="image"><output name="f">1</output>
    <fieldset name="g"></fieldset><details name="h"></details><p data-name="i">Text</p>
    <input><input name=""><p contenteditable>Text</p>
    <p data-ignore><input name="j" required></p><input name="k" data-ignore data-rules="required">`);
  type('j', 'typed');
  expect(await form.send()).toEqual({});
});

test('data-ignore may come and go', async () => {
  const { values } = mount('<p><input name="a" value="1"></p>');
  control('a').parentElement.toggleAttribute('data-ignore');
  await settle();
  expect(values.current).toEqual({});
  control('a').parentElement.toggleAttribute('data-ignore');
  await settle();
  expect(values.current).toEqual({ a: '1' });
});

test('two forms with the same names keep apart', () => {
  const [first, second] = [mount(input('a')), mount(input('a'))];
  place(input('a', 'id="loose"'));
  type(second.element.firstChild, 'two');
  type(document.getElementById('loose'), 'none');
  expect([first.values.current, second.values.current]).toEqual([{ a: '' }, { a: 'two' }]);
});
