import { CalendarDate, Time } from '@internationalized/date';
import { screen } from '@testing-library/svelte';
import * as Bits from 'bits-ui';
import { expect, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import BitsChoices from './BitsChoices.svelte';
import BitsDates from './BitsDates.svelte';
import { COLOUR, COLOURS, keys, part, textOf, TICK, typedAt, type Widget } from './widget.js';

const choice = (kind, widget, props = {}): Widget => ({
  title: `Bits UI ${kind}`,
  component: BitsChoices,
  props: { kind, ...props },
  ...widget
});

const listbox = (selector) => ({
  entry: part(selector),
  async enter(root) {
    await keys(part(selector), '{ArrowDown}')(root);
    await userEvent.click(await screen.findByRole('option', { name: 'red' }));
    await userEvent.keyboard('{Escape}');
    await vi.waitFor(() => expect(screen.queryByRole('listbox')).toBeNull());
  }
});
const select = {
  ...listbox('button'),
  shown: (root) => textOf('button')(root).replace('Choose', '').replaceAll(' ', '')
};
const toggle = {
  ...TICK,
  ...typedAt('button', ' '),
  shown: (root) => root.querySelector('button').getAttribute('aria-checked'),
  takesRequired: true
};
const group = { ...typedAt('button', ' '), shown: textOf('[aria-checked=true]') };
const scale = {
  empty: 0,
  given: 4,
  entered: 2,
  ...typedAt('[role=slider]', '{ArrowRight}', '{ArrowRight}'),
  shown: (root) => root.querySelector('[role=slider]').getAttribute('aria-valuenow'),
  demand: { rule: 'min:1', says: 'Answer must be at least 1' }
};

const SEGMENT = '[role=spinbutton]';
const two = (number) => `${number}`.padStart(2, '0');
const DATES = {
  values: [3, 4, 15, 16].map((day) => new CalendarDate(2030, 2, day)),
  digits: (date) => (date ? `${two(date.month)}${two(date.day)}${date.year}` : '')
};
const TIMES = {
  values: [9, 10, 14, 15].map((hour) => new Time(hour, 30)),
  digits: (time) => (time ? `${two(time.hour)}${two(time.minute)}` : '')
};

function segmented(title, Field, { values, digits }, range = false): Widget {
  const [a, b, c, d] = values;
  const text = range ? (value) => digits(value.start) + digits(value.end) : digits;
  const entered = range ? { start: c, end: d } : c;
  return {
    title: `Bits UI ${title}`,
    component: BitsDates,
    props: { Field, range },
    empty: range ? { start: undefined, end: undefined } : undefined,
    given: range ? { start: a, end: b } : a,
    entered,
    ...typedAt(SEGMENT, text(entered)),
    shown: (root) => textOf(SEGMENT)(root).replace(/\D/g, ''),
    text,
    posted: (value) =>
      range
        ? { '.start': [`${value.start ?? ''}`], '.end': [`${value.end ?? ''}`] }
        : { '': [`${value ?? ''}`] },
    demand: { part: range ? '.start' : '' },
    takesRequired: true
  };
}

export const BITS_UI: Widget[] = [
  choice('select', { ...COLOUR, ...select, takesRequired: true }),
  choice(
    'select',
    { ...COLOURS, ...select, title: 'Bits UI multiple select' },
    { type: 'multiple' }
  ),
  choice('combobox', {
    ...COLOUR,
    ...listbox('[role=combobox]'),
    shown: (root) => root.querySelector('[role=combobox]').value,
    takesRequired: true
  }),
  choice('checkbox', toggle),
  choice('switch', toggle),
  choice('checkbox group', { ...COLOURS, ...group }),
  choice('radio group', { ...COLOUR, ...group, takesRequired: true }),
  choice('toggle group', { ...COLOUR, ...group }),
  choice('rating group', scale),
  choice('slider', scale),
  choice('PIN input', {
    empty: '',
    given: '0123',
    entered: '4567',
    ...typedAt('input', '4567'),
    shown: (root) => textOf('[data-pin-input-cell]')(root).replaceAll(',', ''),
    takesRequired: true
  }),
  segmented('date field', Bits.DateField, DATES),
  segmented('date picker', Bits.DatePicker, DATES),
  segmented('date range field', Bits.DateRangeField, DATES, true),
  segmented('date range picker', Bits.DateRangePicker, DATES, true),
  segmented('time field', Bits.TimeField, TIMES),
  segmented('time range field', Bits.TimeRangeField, TIMES, true)
];
