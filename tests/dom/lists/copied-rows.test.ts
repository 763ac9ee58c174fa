import { describe, expect, test } from 'vitest';
import { control, mount, query, settle } from '../../support/dom.js';

const MARKUP = '<input name="rows.0.who.name"><input name="rows.1.who.name">';
const [FIRST, SECOND] = [Symbol(), Symbol()];

describe.each([
  ['no id and no plain values', {}, {}],
  ['the same plain values', { kind: 'guest' }, { kind: 'guest' }],
  ['blank ids', { id: '' }, { id: '' }],
  ['objects for ids', { id: { $oid: 'a' } }, { id: { $oid: 'b' } }],
  ['symbols for ids', { id: FIRST }, { id: SECOND }]
])('rows with %s', (_, first, second) => {
  const rows = () => [
    { ...first, who: { name: 'One' } },
    { ...second, who: { name: 'Two' } }
  ];

  function mountWithError() {
    const form = mount(MARKUP, { initial: { rows: rows() } });
    form.setErrors({ 'rows.0.who.name': 'Unknown' });
    return form;
  }

  test('take their errors along when copies of them change places', async () => {
    const form = mountWithError();
    form.setValues({ rows: rows().reverse() });
    await settle();
    expect(control('rows.1.who.name').value).toBe('One');
    expect(form.errors.current).toEqual({ 'rows.1.who.name': 'Unknown' });
  });

  test('keep them when a copy of the other row is edited', () => {
    const form = mountWithError();
    form.setValues({ rows: [rows()[0], { ...second, who: { name: 'Three' } }] });
    expect(form.errors.current).toEqual({ 'rows.0.who.name': 'Unknown' });
    expect(form.dirty.current).toEqual({ 'rows.1.who.name': true });
  });
});

test('a symbol or a callback in a row reaches onSubmit, and is not posted', async () => {
  const row = { id: FIRST, onPick() {}, name: 'One' };
  const form = mount('<input name="rows.0.name">', { initial: { rows: [row] } });
  expect(await form.send()).toEqual({ rows: [row] });
  expect(query(form.onSubmit.mock.lastCall[1].formData)).toBe('rows.0.name=One');
});
