import { userEvent } from 'vitest/browser';
import Flatpickr from './Flatpickr.svelte';
import Masked from './Masked.svelte';
import SvelteSelect from './SvelteSelect.svelte';
import Tiptap from './Tiptap.svelte';
import WebAwesome from './WebAwesome.svelte';
import { COLOUR, part, textOf, TICK, typedAt, type Widget } from './widget.js';

const VISIBLE_INPUT = 'input:not([type=hidden])';
const inputText = (root) => root.querySelector(VISIBLE_INPUT).value;

const ITEMS = ['red', 'green', 'blue'].map((label, index) => ({ value: index + 1, label }));
const [red, green, blue] = ITEMS;
const svelteSelect = {
  component: SvelteSelect,
  empty: '',
  ...typedAt(VISIBLE_INPUT, 'red', '{Enter}'),
  shown: textOf('.selected-item, .multi-item-text'),
  text: (value) => `${[value ?? []].flat().map((item) => item.label ?? item)}`,
  posted: (value) => ({ '': [typeof value === 'object' ? JSON.stringify(value) : (value ?? '')] })
};

export const SVELTE_SELECT: Widget[] = [
  { ...svelteSelect, title: 'svelte-select', props: { items: ITEMS }, given: blue, entered: red },
  {
    ...svelteSelect,
    title: 'svelte-select of several',
    props: { items: ITEMS, multiple: true },
    empty: [],
    given: [green, blue],
    entered: [red]
  },
  {
    ...svelteSelect,
    title: 'svelte-select of strings',
    props: { items: ['red', 'green', 'blue'] },
    ...COLOUR
  }
];

const inShadow = (root) => root.querySelector('[name]').shadowRoot.querySelector('input');
const webAwesome = (kind, widget, props = {}): Widget => ({
  title: `Web Awesome ${kind}`,
  component: WebAwesome,
  props: { kind, ...props },
  shown: (root) => inShadow(root).value,
  takesRequired: true,
  ...widget
});

export const WEB_AWESOME: Widget[] = [
  webAwesome('input', { ...COLOUR, ...typedAt('wa-input', 'red') }),
  webAwesome(
    'input',
    {
      title: 'Web Awesome number input',
      empty: null,
      given: 7,
      entered: 12,
      ...typedAt('wa-input', '12')
    },
    { type: 'number' }
  ),
  webAwesome('select', { ...COLOUR, ...typedAt('wa-select', '{Enter}', '{Home}', '{Enter}') }),
  webAwesome('checkbox', {
    ...TICK,
    ...typedAt('wa-checkbox', ' '),
    shown: (root) => `${inShadow(root).checked}`
  }),
  webAwesome('radio group', {
    ...COLOUR,
    entry: part('wa-radio'),
    enter: (root) => userEvent.click(root.querySelector('wa-radio')),
    shown: textOf('[aria-checked=true]')
  })
];

const flatpickr = {
  component: Flatpickr,
  empty: '',
  given: '2030-02-03',
  entered: '2030-02-15',
  entry: part(VISIBLE_INPUT),
  async enter(root) {
    await userEvent.click(root.querySelector(VISIBLE_INPUT));
    await userEvent.click(document.querySelector('.open [aria-label="February 15, 2030"]'));
  },
  shown: inputText
};

export const FLATPICKR: Widget[] = [
  { ...flatpickr, title: 'flatpickr' },
  {
    ...flatpickr,
    title: 'flatpickr with altInput',
    props: { altInput: true },
    text: (date) => date && `${+date.slice(-2)} February 2030`
  }
];

const masked = (title, props): Widget => ({
  title,
  component: Masked,
  props,
  empty: '',
  given: '(202) 555-0100',
  entered: '(303) 555-0199',
  ...typedAt('input', '3035550199'),
  shown: (root) => inputText(root).replace('(___) ___-____', ''),
  takesRequired: true
});

export const MASKS: Widget[] = [
  masked('imask', { kind: 'imask' }),
  masked('imask that shows its pattern', { kind: 'imask', lazy: false }),
  masked('maska', { kind: 'maska' })
];

const tiptap = {
  component: Tiptap,
  empty: '',
  entered: '<p>red</p>',
  ...typedAt('.tiptap', 'red'),
  // The editor's own document, which its next edit starts from.
  shown: (root) =>
    root
      .querySelector('.tiptap')
      .editor.getHTML()
      .replace(/^<p><\/p>$/, '')
};

export const TIPTAP: Widget[] = [
  // The editor takes a write of one run of text for typing, and would drop that run's marks.
  { ...tiptap, title: 'tiptap with data-name', given: '<p>deep <strong>blue</strong></p>' },
  { ...tiptap, title: 'tiptap, bound', props: { bound: true }, given: '<p><em>blue</em></p>' }
];
