import { flushSync, mount, unmount } from 'svelte';
import { expect } from 'vitest';
import ChangingPage from './ChangingPage.svelte';

/** What a person can enter in each kind of control. The first is its empty value. */
export const ENTRIES = {
  text: ['', 'fine', 'good', 'taken'],
  number: [null, 0, 2, 7],
  checkbox: [false, true],
  select: ['', 'a', 'b'],
  radios: ['', 'a', 'b'],
  boxes: [[], ['a'], ['b'], ['a', 'b']]
};
export const ROW_KINDS = ['text', 'radios', 'boxes'];

export const newRow = (id, text = '') => ({ id, text, radios: '', boxes: [] });
export const initialRows = () => [newRow(1, 'fine'), { ...newRow(2, 'good'), radios: 'b' }];

const passes = (kind, value) =>
  kind === 'text' ? value !== '' && value !== 'taken' : !(kind === 'number' && value === 0);
const valueAt = (values, name) => name.split('.').reduce((inner, key) => inner?.[key], values);

function shownIn(kind, wrapper) {
  const controls = [...wrapper.querySelectorAll('[name]')];
  const [{ value, checked }] = controls;
  const ticked = controls.filter((box) => box.checked).map((box) => box.value);
  if (kind === 'number') return value === '' ? null : +value;
  return { checkbox: checked, radios: ticked[0] ?? '', boxes: ticked }[kind] ?? value;
}

function posted(kind, value) {
  if (kind === 'checkbox') return value ? ['on'] : [];
  return kind === 'radios' && !value ? [] : [value ?? ''].flat().map(String);
}

/** A form on a changing page, beside a plain model of what it should hold. */
export class World {
  /** The model: controls outside the list, and the list's rows. */
  controls = [];
  rows = initialRows();
  lastId = 2;
  /** Calls of the async validator that have yet to answer, and the values that it has passed. */
  questions = [];
  approved = new Set();
  /** What was wrong with anything that was submitted. */
  faults = [];
  submits = 0;

  constructor(keyed) {
    const slow = (value) =>
      new Promise((resolve) =>
        this.questions.push(() => {
          if (value !== 'taken') this.approved.add(value);
          resolve(value !== 'taken');
        })
      );
    const options = {
      initial: { rows: initialRows() },
      validators: { slow },
      onSubmit: (values) => this.#judge(values)
    };
    this.target = document.body.appendChild(document.createElement('div'));
    this.component = mount(ChangingPage, { target: this.target, props: { options, keyed } });
    this.form = this.component.controller;
    flushSync();
  }

  /** Every field of the model. */
  get fields() {
    const cells = this.rows.flatMap((row, index) =>
      ROW_KINDS.map((kind, place) => ({
        kind,
        name: `rows.${index}.${kind}`,
        value: row[kind],
        store: (value) => (row[kind] = value),
        wrapper: () => this.target.querySelectorAll('[data-row]')[index].children[place]
      }))
    );
    const controls = this.controls.map((control) => ({
      ...control,
      store: (value) => (control.value = value),
      wrapper: () => this.target.querySelector(`[data-id="${control.id}"]`)
    }));
    return [...controls, ...cells];
  }

  /** Asks the page to show the model's controls. */
  render() {
    this.component.page.controls = this.controls.map((control) => ({ ...control }));
  }

  /** Lets the page render, and observers and promises run. */
  async settle() {
    flushSync();
    for (let turn = 0; turn < 20; turn++) await null;
    flushSync();
  }

  #judge(values) {
    this.submits++;
    for (const { kind, name, value, disabled } of this.fields) {
      const sent = valueAt(values, name);
      // Controls count as they did when the submit began.
      if (sent === undefined && this.disabledAtSubmit.has(name)) continue;
      if (sent === undefined && (disabled || this.changedDuringSubmit)) continue;
      if (JSON.stringify(sent) !== JSON.stringify(value)) this.faults.push(`${name} was misread`);
      if (!passes(kind, sent) || (kind === 'text' && !this.approved.has(sent)))
        this.faults.push(`${name} went unchecked`);
    }
  }

  /** The page, the stores, the form's data and the model must all agree. */
  verify() {
    const { values, errors, validity, touched, submitting } = this.form;
    const { fields } = this;
    const data = new FormData(this.target.querySelector('form'));
    const names = fields.map(({ name }) => name);

    expect(this.faults).toEqual([]);
    for (const { kind, name, value, disabled, wrapper } of fields) {
      expect(shownIn(kind, wrapper()), `${name} on the page`).toEqual(value);
      expect(valueAt(values.current, name), `${name} in values`).toEqual(value);
      const control = wrapper().querySelector('[name]');
      expect(control.getAttribute('aria-invalid') === 'true').toBe(name in errors.current);
      if (submitting.current) continue;
      expect(data.getAll(name), `${name} as posted`).toEqual(disabled ? [] : posted(kind, value));
      const { valid = true, validating } = validity.current[name] ?? {};
      if (!validating) expect(valid, `${name} is valid`).toBe(!!disabled || passes(kind, value));
    }

    const { rows, ...others } = values.current;
    expect(rows).toEqual(this.rows);
    const leaves = Object.entries(others).flatMap(([key, value]) =>
      key === 'group' ? Object.keys(value).map((inner) => `group.${inner}`) : key
    );
    for (const record of [leaves, Object.keys(errors.current), Object.keys(touched.current)])
      expect(record.filter((name) => name !== 'rows' && !names.includes(name))).toEqual([]);
  }

  destroy() {
    unmount(this.component);
    this.target.remove();
  }
}
