import { describe, expect, test, vi } from 'vitest';
import { add, control, mount, settle, slow, takeLog, type, visit } from '../../support/dom.js';

test('the values stay as typed, and onSubmit gets them converted', async () => {
  const form = mount(
    '<input name="n" data-rules="number"><input name="mail" type="email"><input name="rows.0.d">',
    { rules: { 'rows.*.d': 'date', absent: 'boolean' }, locale: 'de' }
  );
  form.setValues({ n: '1.234,5', mail: 'a@example.com', 'rows.0.d': ' 3.4.2030' });
  expect(await form.send()).toEqual({
    n: 1234.5,
    mail: 'a@example.com',
    rows: [{ d: '2030-04-03' }],
    absent: false
  });
  expect([form.values.current.n, control('n').value]).toEqual(['1.234,5', '1.234,5']);
});

test('a * in a field parameter means the same row', () => {
  const row = (index) =>
    `<input name="rows.${index}.gift" type="checkbox"><input name="rows.${index}.card">`;
  const { validity } = mount(row(0) + row(1), {
    rules: { 'rows.*.card': 'required-if:rows.*.gift' }
  });
  control('rows.1.gift').click();
  expect([0, 1].map((index) => validity.current[`rows.${index}.card`].valid)).toEqual([
    true,
    false
  ]);
});

test('distinct follows the other rows', () => {
  const { validity } = mount('<input name="r.0.x" value="a"><input name="r.1.x" value="b">', {
    rules: { 'r.*.x': 'distinct' }
  });
  type('r.0.x', 'b');
  expect(validity.current['r.1.x'].rule).toBe('distinct');
  type('r.0.x', 'c');
  expect(validity.current['r.1.x'].valid).toBe(true);
});

test('fields that read each other settle', () => {
  const { valid } = mount(
    '<input name="a" data-rules="match:b"><input name="b" data-rules="match:a">'
  );
  type('a', '1');
  expect(valid.current).toBe(false);
  type('b', '1');
  expect(valid.current).toBe(true);
});

test('a rule about today is judged again by a submit after midnight', async () => {
  vi.useFakeTimers({ now: new Date(2030, 0, 1, 23, 59) });
  const form = mount('<input name="x" value="2030-01-01" data-rules="min-date:today">');
  expect(form.valid.current).toBe(true);
  await settle(120_000);
  expect(await form.submit()).toBe(false);
});

describe('warnings', () => {
  test.each([
    ['data-warn="minlen:3"', {}],
    ['', { warn: { x: 'minlen:3' } }]
  ])('by [%s] %j show like errors, and block nothing', async (attribute, options) => {
    const form = mount(`<input name="x" ${attribute}>`, options);
    type('x', 'a');
    expect(form.warnings.current).toEqual({});
    await visit('x');
    expect(form.warnings.current).toEqual({ x: 'X must have at least 3 characters' });
    expect([form.valid.current, control('x').hasAttribute('aria-invalid')]).toEqual([true, false]);
    expect(await form.send()).toEqual({ x: 'a' });
    type('x', 'abc');
    expect(form.warnings.current).toEqual({});
  });

  test('convert nothing, and a submit does not wait for them', async () => {
    const check = slow();
    const form = mount('<input name="x" value="1">', { warn: { x: ['number', check] } });
    expect(await form.send()).toEqual({ x: '1' });
    check.calls[0].resolve('Unusual');
    await settle();
    expect(form.warnings.current).toEqual({ x: 'Unusual' });
  });
});

describe('a mistake in a rule', () => {
  test.each(['rules', 'warn'])('throws at once in the %s option', (option) => {
    expect(() => mount('', { [option]: { x: 'requierd' } })).toThrow(/requierd.*"x".*"required"/);
  });

  test.each([
    ['requierd', /requierd.*"x".*"required"/],
    ['optional|minlen:many', /minlen.*"x"/],
    ['constructor', /constructor.*unknown/]
  ])('%s in markup is logged once, and keeps the field invalid until fixed', async (rules, log) => {
    const form = mount(`<input name="x" data-rules="${rules}">`);
    expect(takeLog()).toMatch(log);
    type('x', 'typed');
    await add(form.element, '<input name="y">');
    expect(await form.submit()).toBe(false);
    expect(Object.keys(form.errors.current)).toEqual(['x']);
    control('x').dataset.rules = 'required';
    expect(await form.send()).toEqual({ x: 'typed', y: '' });
  });

  test('in data-warn is logged, and blocks nothing', async () => {
    const form = mount('<input name="x" data-warn="requierd">');
    expect([takeLog(), await form.submit()]).toEqual([expect.stringMatching('requierd'), true]);
  });
});

describe('messages', () => {
  test('come from the control, the field, the rule, the locale, then English', () => {
    const locale = { tag: 'en', messages: { minlen: 'Locale {0}' } };
    const byRule = { minlen: ({ label, params }) => `Rule ${label} ${params}` };
    const all = { locale, messages: { ...byRule, 'r.*.x.minlen': 'Field {label}' } };
    const said = (options, attribute = '') =>
      mount(`<input name="r[0][x]" value="a" minlength="2" ${attribute}>`, options).validity
        .current['r.0.x'].message;
    expect([
      said(all, 'data-message-minlen="Control {label} {0}"'),
      said(all),
      said({ locale, messages: byRule }),
      said({ locale }),
      said({})
    ]).toEqual([
      'Control X 2',
      'Field X',
      'Rule X 2',
      'Locale 2',
      'X must have at least 2 characters'
    ]);
  });

  test("of the form's own win over the browser's words", () => {
    const { validity } = mount(
      '<input name="a" required data-message-required="Mine"><input name="b" required>',
      { constraints: 'browser', messages: { 'b.required': 'Also mine' } }
    );
    expect([validity.current.a.message, validity.current.b.message]).toEqual(['Mine', 'Also mine']);
  });

  test('follow a change of data-label', async () => {
    const { errors } = mount('<input name="x" required data-message-required="{label}!">');
    await visit('x');
    control('x').dataset.label = 'Town';
    await settle();
    expect(errors.current.x).toBe('Town!');
  });

  test('of a function that throws cost the form nothing', async () => {
    const form = mount('<input name="a" required><input name="b">', {
      messages: { required: ({ value }) => value.missing.length }
    });
    await visit('a');
    type('b', '1');
    expect([await form.submit(), form.submitting.current]).toEqual([false, false]);
    expect([form.errors.current.a, form.values.current.b]).toEqual([expect.any(String), '1']);
    expect(takeLog()).toMatch('TypeError');
  });
});

test.each([
  ['<label>Town <input name="x" data-label="Data"></label>', 'Option', { x: 'Option' }],
  ['<label>Town <input name="x" data-label="Data"></label>', 'Data'],
  ['<label>Town: * <input name="x"> <small>A hint</small></label>', 'Town'],
  ['<label><span>Your</span>\n <b>town</b><input name="x"></label>', 'Your town'],
  ['<label><input name="x" type="checkbox"> The terms</label>', 'The terms'],
  ['<label>Size <select name="x"><option>Small</option></select></label>', 'Size'],
  ['<label>Note <textarea name="x">Text</textarea></label>', 'Note'],
  ['<label for="i">Town</label><p><input id="i" name="x"></p>', 'Town'],
  ['<label for="i">Town</label><label><input id="i" name="x"></label>', 'Town'],
  ['<input name="x" aria-label="Town">', 'Town'],
  ['<p id="l">Town</p><div contenteditable data-name="x" aria-labelledby="l"></div>', 'Town'],
  ['<label>{0} $& &lt;b&gt; <input name="x"></label>', '{0} $& <b>'],
  ['<fieldset><legend>Plan</legend><label><input name="x" type="radio">Free</label>', 'Plan'],
  ['<fieldset><legend>Tags</legend><label><input name="x" type="checkbox" value="a">A', 'Tags'],
  ['<fieldset><legend>Address</legend><input name="x"><input name="y"></fieldset>', 'X']
])('the label of %s is %j', (markup, label, labels = undefined) => {
  const { validity } = mount(markup, { labels, rules: { x: () => false } });
  expect(validity.current.x.message).toBe(`${label} is not valid`);
});

test('a message inside the label does not become part of it', async () => {
  const { errors } = mount('<label><input name="x" required minlength="3"> Code</label>');
  await visit('x');
  await add(control('x').parentElement, `<span>${errors.current.x}</span>`);
  type('x', 'a');
  expect(errors.current.x).toBe('Code must have at least 3 characters');
});

test.each([
  ['name="x" type="password"', true],
  ['name="x" autocomplete="billing cc-number"', true],
  ['name="x" autocomplete="one-time-code"', true],
  ['name="x" data-rules="secret"', true],
  ['name="x" data-rules="match:pin"', true],
  ['name="apiToken"', true],
  ['name="x" autocomplete="email" data-rules="different:pin"', false]
])('<input %s> is a secret: %s', (attributes, secret) => {
  const { field, element } = mount(`<input ${attributes}><input name="pin" type="password">`);
  expect(field(element.firstChild.name).secret).toBe(secret);
});
