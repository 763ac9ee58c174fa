import { describe, expect, test } from 'vitest';
import { choose, control, controls, file, mount, pick, settle, type } from '../../support/dom.js';

const OPTIONS = '<option value="">None</option><option>a</option><option>b</option>';
const boxes = (kind, name, ...values) =>
  values.map((value) => `<input type="${kind}" name="${name}" value="${value}">`).join('');
const ticked = (name) => controls(name).flatMap((box) => (box.checked ? [box.value] : []));

describe.each([
  ['<input name="x">', '', ' 007 ', ' 007 '],
  ['<input name="x" type="password">', '', ' p ', ' p '],
  ['<input name="x" type="tel">', '', '0123', '0123'],
  ['<textarea name="x"></textarea>', '', 'a\n b', 'a\n b'],
  [`<select name="x">${OPTIONS}</select>`, '', 'b', 'b'],
  ['<input name="x" type="hidden">', '', '12', '12'],
  ['<input name="x" type="date">', '', '2030-02-03', '2030-02-03'],
  ['<input name="x" type="time">', '', '09:30', '09:30'],
  ['<input name="x" type="month">', '', '2030-02', '2030-02'],
  ['<input name="x" type="datetime-local">', '', '2030-02-03T09:30', '2030-02-03T09:30'],
  ['<input name="x" type="color">', '#000000', '#aabbcc', '#aabbcc'],
  ['<input name="x" type="number">', null, '-7.5', -7.5],
  ['<input name="x" type="number" min="0">', null, '0', 0],
  ['<input name="x" type="range">', 50, '20', 20]
])('%s', (markup, empty, text, value) => {
  test('is read, submitted and reset', async () => {
    const form = mount(markup);
    expect(form.values.current).toEqual({ x: empty });
    expect(form.modified.current).toBe(false);
    type('x', text);
    expect(form.dirty.current).toEqual({ x: true });
    expect(await form.send()).toEqual({ x: value });
    form.reset();
    await settle();
    expect(form.values.current).toEqual({ x: empty });
    expect(control('x').value).toBe(`${empty ?? ''}`);
  });

  test('shows its initial value, and what code writes', async () => {
    const form = mount(markup, { initial: { x: value } });
    await settle();
    expect(control('x').value).toBe(text);
    expect(form.modified.current).toBe(false);
    form.setValues({ x: empty });
    expect(control('x').value).toBe(`${empty ?? ''}`);
    form.reset();
    await settle();
    expect([control('x').value, form.values.current.x]).toEqual([text, value]);
  });
});

test('a number input that is cleared holds null', () => {
  const { values } = mount('<input name="x" type="number" value="3">');
  type('x', '');
  expect(values.current).toEqual({ x: null });
});

test.each([
  ['<input name="x">', 7, '7'],
  ['<input name="x">', null, ''],
  ['<input name="x" type="number">', '7', 7],
  ['<input name="x" type="checkbox">', null, false],
  ['<select name="x"><option>1</option><option>2</option></select>', 2, '2'],
  [boxes('radio', 'x', 1, 2), 2, '2'],
  [boxes('radio', 'x', true, false), false, 'false'],
  [boxes('checkbox', 'x', 1, 2), [2, 1], ['1', '2']],
  ['<textarea name="x"></textarea>', 'a\r\nb', 'a\nb'],
  ['<input name="x" type="date">', new Date('2030-02-03'), '2030-02-03']
])('%s turns an initial %j into %j, and is not modified', async (markup, given, value) => {
  const form = mount(markup, { initial: { x: given } });
  expect(await form.send()).toEqual({ x: value });
  expect(form.modified.current).toBe(false);
  form.reset();
  expect([form.values.current.x, form.modified.current]).toEqual([value, false]);
});

describe('checkboxes', () => {
  test.each([
    ['', {}],
    ['value="on"', {}],
    ['value="true"', {}],
    ['value="yes" data-rules="boolean"', {}],
    ['value="yes"', { rules: { x: 'boolean' } }],
    ['value="yes"', { initial: { x: false } }]
  ])('one with [%s] and %j is a boolean', async (attributes, options) => {
    const form = mount(`<input type="checkbox" name="x" ${attributes}>`, options);
    expect(form.values.current).toEqual({ x: false });
    control('x').click();
    expect(await form.send()).toEqual({ x: true });
    form.setValues({ x: false });
    expect(control('x').checked).toBe(false);
  });

  test.each(['x', 'x[]'])('others named %s are a list in page order', (name) => {
    const { values, setValues } = mount(boxes('checkbox', name, 'a', 'b', 'c'));
    expect(values.current).toEqual({ x: [] });
    control(name, 'c').click();
    control(name, 'a').click();
    expect(values.current).toEqual({ x: ['a', 'c'] });
    setValues({ x: ['b'] });
    expect(ticked(name)).toEqual(['b']);
  });

  test('a lone box with a value is a list', () => {
    const { values } = mount('<input type="checkbox" name="x" value="1" checked>');
    expect(values.current).toEqual({ x: ['1'] });
  });

  test('a group may have a box whose value is "on"', () => {
    const { values } = mount(boxes('checkbox', 'x', 'on', 'qc'));
    control('x', 'on').click();
    expect(values.current).toEqual({ x: ['on'] });
  });

  test('a hidden input before a box of its name only stands in for "unticked"', () => {
    const { values } = mount(
      '<input type="hidden" name="x" value="0"><input type="checkbox" name="x" value="true">'
    );
    expect(values.current).toEqual({ x: false });
    control('x', 'true').click();
    expect(values.current).toEqual({ x: true });
  });
});

test('radios hold the chosen value', () => {
  const { values, setValues } = mount(boxes('radio', 'x', 'a', 'b'));
  expect(values.current).toEqual({ x: '' });
  control('x', 'b').click();
  expect(values.current).toEqual({ x: 'b' });
  setValues({ x: 'a' });
  expect(ticked('x')).toEqual(['a']);
  setValues({ x: '' });
  expect(ticked('x')).toEqual([]);
});

test('a multiple select holds a list', () => {
  const { values, setValues } = mount(`<select name="x" multiple>${OPTIONS}</select>`);
  expect(values.current).toEqual({ x: [] });
  choose('x', 'a', 'b');
  expect(values.current).toEqual({ x: ['a', 'b'] });
  setValues({ x: ['b'] });
  expect([...control('x').options].map(({ selected }) => selected)).toEqual([false, false, true]);
});

test.each([
  [`<select name="x">${OPTIONS}</select>`, 'gone'],
  [boxes('radio', 'x', 'a', 'b'), 'gone'],
  [boxes('checkbox', 'x', 'a', 'b'), ['a', 'gone']]
])('%s submits what its store and its form data agree on, given %j', async (markup, x) => {
  const form = mount(markup, { initial: { x } });
  const sent = await form.send();
  expect(form.values.current).toEqual(sent);
  expect(form.onSubmit.mock.lastCall[1].formData.getAll('x').join()).toBe(`${sent.x}`);
});

describe('text controls that share a name', () => {
  test('are a list in page order if it ends in [], blanks included', () => {
    const { values, setValues } = mount('<input name="x[]">'.repeat(3));
    type(controls('x[]')[1], 'b');
    expect(values.current).toEqual({ x: ['', 'b', ''] });
    setValues({ x: ['1', '2', '3'] });
    expect(controls('x[]').map(({ value }) => value)).toEqual(['1', '2', '3']);
  });

  test('mirror each other otherwise', () => {
    const { values } = mount('<input name="x" type="range"><input name="x" type="number">', {
      initial: { x: 5 }
    });
    const [slider, box] = controls('x');
    type(box, '30');
    expect([values.current.x, slider.value]).toEqual([30, '30']);
    type(slider, '40');
    expect([values.current.x, box.value]).toEqual([40, '40']);
  });

  test('leave the one that is typed in alone, when its twin cannot show the value', async () => {
    const { values } = mount(
      '<input name="x" type="range" min="10"><input name="x" type="number">'
    );
    const [, box] = controls('x');
    type(box, '2');
    await settle();
    expect([values.current.x, box.value]).toEqual([2, '2']);
  });

  test('are a list if they are hidden', () => {
    expect(mount(boxes('hidden', 'x', 'a', 'b')).values.current).toEqual({ x: ['a', 'b'] });
  });
});

describe('file inputs', () => {
  const [first, second] = [file('a.txt'), file('b.txt')];

  test('hold a file or null', async () => {
    const form = mount('<input type="file" name="x">');
    expect(form.values.current).toEqual({ x: null });
    pick('x', first);
    expect((await form.send()).x).toBe(first);
    pick('x', second);
    expect(form.values.current.x).toBe(second);
    form.setValues({ x: null });
    expect(control('x').files).toHaveLength(0);
  });

  test('hold a list with multiple', () => {
    const { values, reset } = mount('<input type="file" name="x" multiple>');
    expect(values.current).toEqual({ x: [] });
    pick('x', first, second);
    expect(values.current.x.map(({ name }) => name)).toEqual(['a.txt', 'b.txt']);
    reset();
    expect([values.current.x, control('x').files.length]).toEqual([[], 0]);
  });
});

describe('editable content', () => {
  test.each([
    ['a <b>b</b>', 'a b'],
    ['a<br>b', 'a\nb'],
    ['a<div>b</div><div><br></div><div>c</div>', 'a\nb\n\nc'],
    ['<p>a</p><p>b</p>', 'a\nb'],
    ['a&nbsp;b', 'a b'],
    ['<br>', '']
  ])('%s has the text %j', (html, text) => {
    const { values } = mount('<div contenteditable data-name="x"></div>');
    type('x', html);
    expect(values.current).toEqual({ x: text });
  });

  test('has a line break after a block', () => {
    const { values } = mount('<div contenteditable data-name="x"><p>a</p>b</div>');
    expect(values.current).toEqual({ x: 'a\nb' });
  });

  test('is written as text, unless it has data-html', () => {
    const { values } = mount(
      '<p contenteditable data-name="text"></p><p contenteditable data-name="html" data-html></p>',
      { initial: { text: '<b>a</b>', html: '<b>a</b>' } }
    );
    expect([control('text').textContent, control('html').textContent]).toEqual(['<b>a</b>', 'a']);
    expect(values.current).toEqual({ text: '<b>a</b>', html: '<b>a</b>' });
  });

  test.each([
    ['<p><br></p>', false],
    ['<p>&nbsp; </p>', false],
    ['<p><img alt="Chart"></p>', true],
    ['<p>0</p>', true]
  ])('required rich text %s passes: %s', (html, passes) => {
    const { valid } = mount(
      '<div contenteditable data-name="x" data-html data-rules="required">a</div>'
    );
    type('x', html);
    expect(valid.current).toBe(passes);
  });
});
