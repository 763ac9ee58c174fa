// The tables of docs/performance.md that are measured in the browser.
import { format } from './report.js';

const LIBRARIES = {
  'formwell-field': '**Formwell**, `field(name)`',
  formwell: '**Formwell**, `$errors`',
  'use-form': 'svelte-use-form 3.0',
  formisch: 'Formisch 0.7',
  tanstack: 'TanStack Form 1.33',
  microform: 'microform 1.0',
  superforms: 'Superforms 3.1',
  felte: 'Felte 1.3',
  bare: '`bare`: no validation',
  floor: '`floor`: runes written for the job',
  'floor-store': '`floor-store`: the same, with one store',
  'formwell-async': 'Formwell, an async rule on each field',
  'formwell-list': 'Formwell, the fields as a `createList`',
  'floor-list': '`floor-list`: runes, a keyed list'
};
const SCHEMAS = {
  'formwell-zod': '**Formwell**, Zod',
  'superforms-zod': 'Superforms 3.1, Zod',
  'schema-form': '**`<SchemaForm>`**, JSON Schema',
  sjsf: '@sjsf/form 3.8, JSON Schema'
};
const SIGN_UPS = {
  'formwell-zod': ['**Formwell**, `fromSchema`', 'Zod 4'],
  'superforms-zod': ['Superforms', 'Zod 4'],
  'formwell-valibot': ['**Formwell**, `validate`', 'Valibot'],
  superforms: ['Superforms', 'Valibot'],
  formisch: ['Formisch', 'Valibot'],
  formwell: ['**Formwell**', 'Its own rules'],
  'use-form': ['svelte-use-form', 'Its own rules'],
  tanstack: ['TanStack Form', 'Functions'],
  felte: ['Felte', 'Functions'],
  microform: ['microform', 'Functions'],
  floor: ['`floor`', 'Functions']
};
const GROWTH = [
  ['Keystroke through `field(name)`, µs', 'formwell-field', 'keystroke'],
  ['Keystroke through `$errors`, µs', 'formwell', 'keystroke'],
  ['Keystroke in svelte-use-form, µs', 'use-form', 'keystroke'],
  ['Keystroke in `floor`, µs', 'floor', 'keystroke'],
  ['Mount with `field(name)`, ms', 'formwell-field', 'mount'],
  ['Mount with `$errors`, ms', 'formwell', 'mount'],
  ['Mount of `bare`, ms', 'bare', 'mount'],
  ['Append a row, µs', 'formwell-list', 'append'],
  ['Append a row in `floor-list`, µs', 'floor-list', 'append']
];

const figure = (number) => (typeof number === 'number' ? format(number) : 'too slow');

const comparison = (title, labels, size) => ({
  options: { only: Object.keys(labels), sizes: size, rounds: 7 },
  table: ({ results }) => [
    [title, 'Keystroke, µs', 'Mount, ms', 'Submit, ms', 'Heap, KiB'],
    ...Object.entries(labels).map(([name, label]) => {
      const result = results.find((one) => one.name === name);
      const withCpu = (metric) => `${figure(result[metric])} (${figure(result[`${metric}Cpu`])})`;
      return [
        label,
        withCpu('keystroke'),
        withCpu('mount'),
        figure(result.submit),
        figure(result.heap)
      ];
    })
  ]
});

const SIZES = [100, 5000, 10_000];

/** For each table, the options of run.mjs, and how its JSON becomes rows. */
export const BROWSER_TABLES = {
  'sign-up': {
    options: { only: Object.keys(SIGN_UPS), sizes: 10, rounds: 1 },
    table: ({ bundles }) => [
      ['Sign-up form', 'Checked with', 'Bytes'],
      ...Object.entries(SIGN_UPS).map(([name, labels]) => [
        ...labels,
        format(bundles.find((one) => one.name === name).external)
      ])
    ]
  },
  libraries: comparison('Library', LIBRARIES, 1000),
  schemas: comparison('Library and schema', SCHEMAS, 200),
  growth: {
    options: { only: GROWTH.map(([, name]) => name), sizes: SIZES, rounds: 3 },
    table: ({ results }) => [
      ['Fields', ...SIZES.map(format)],
      ...GROWTH.map(([label, name, metric]) => [
        label,
        ...results.filter((one) => one.name === name).map((one) => figure(one[metric]))
      ])
    ]
  }
};
