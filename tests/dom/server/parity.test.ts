import fc from 'fast-check';
import { createForm, defineForm } from 'formwell';
import { de } from 'formwell/locales';
import { parseForm } from 'formwell/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { file, pick, place } from '../../support/dom.js';

const oneOf = (...values) => fc.constantFrom(...values);
const words = (text) => text.split(' ');

const TEXTS = [
  ...['', '', ' ', 'a', 'b', ' a ', 'Zoë', '😀', 'on', 'false', 'true', 'a&b=c+%'],
  ...['0', '1', '7', ' 07', '-1.5', '1,5', '1.234', '1,000', '４２', '1e3'],
  ...['ann@example.com', ' ann@example.com ', 'https://example.com', '2026-05-01', '3.4.2026'],
  ...['9:05', '5:00 PM', '2026-4', '2026-04-30T23:00-04:00', 'A', 'no', 'None', '\u200b']
];
// A `$` stands for another field.
const ANY_RULES = words(
  'required required optional all required-if:$ required-unless:$ only-if:$ only-if:$,a,0 odd slow'
);
const RELATIONS = words(
  'required-if:$,a,1 required-if:$,true required-unless:$,false match:$ different:$'
);
const NUMBER_RULES = words('min:1 max:7 between:0,2 step:0.5 in:1,7 distinct gt:0 lt:1 min:$ lt:$');
const TEXT_RULES = [
  ...words('trim email url alpha digits number integer date minlen:2 maxlen:3 in:a,b not-in:a'),
  ...['pattern:/^a$/m', 'after:$', 'max-date:2026-04-30', 'min:1', 'distinct', ...RELATIONS],
  ...words('time month lowercase uppercase yes-no gt:$ max-date:today-18y min-date:today+3d'),
  z.string().min(2)
];
const LIST_RULES = words('trim minlen:2 maxlen:1 in:a,b not-in:1 distinct match:$');
const CHOICES = ['a', 'b', '1', '7'];
const FILES = [file('a.txt'), file('b.png', 'image/png')];

const options = CHOICES.map((choice) => `<option>${choice}</option>`).join('');
const boxes = (type) =>
  CHOICES.map((choice) => `<input type="${type}" name="NAME" value="${choice}">`).join('');
const write = ([control], text) => (control.value = text);
const tick = (controls, chosen) =>
  controls.forEach((box) => (box.checked = chosen.includes(box.value)));

/** Each kind of control: its markup, the rule that tells the server of it, more rules, and input. */
const KINDS = {
  absent: ['<hr>', '', TEXT_RULES, oneOf(''), () => {}],
  absentBox: ['<hr>', 'boolean', RELATIONS, oneOf(''), () => {}],
  absentList: ['<hr>', 'list', LIST_RULES, oneOf(''), () => {}],
  text: ['<input name="NAME">', '', TEXT_RULES, oneOf(...TEXTS), write],
  hidden: ['<input type="hidden" name="NAME">', '', TEXT_RULES, oneOf(...TEXTS), write],
  lines: [
    '<textarea name="NAME"></textarea>',
    '',
    TEXT_RULES,
    oneOf('', '\n', 'a\nb', 'a\n', 'a'),
    write
  ],
  date: [
    '<input type="date" name="NAME">',
    '',
    TEXT_RULES,
    oneOf('', '2026-05-01', '2026-04-03'),
    write
  ],
  number: [
    '<input type="number" step="any" name="NAME">',
    'number:plain',
    [...NUMBER_RULES, ...RELATIONS],
    // With a spelling such as `1.0`, a text field that must match it sees 1 here and `1.0` there.
    oneOf('', '0', '1', '7', '-1.5', '1.234'),
    write
  ],
  select: [
    `<select name="NAME"><option></option>${options}</select>`,
    '',
    TEXT_RULES,
    oneOf('', ...CHOICES),
    write
  ],
  radios: [boxes('radio'), '', TEXT_RULES, fc.subarray(CHOICES, { maxLength: 1 }), tick],
  question: [
    '<input type="radio" name="NAME" value="yes"><input type="radio" name="NAME" value="no">',
    'yes-no',
    RELATIONS,
    fc.subarray(['yes', 'no'], { maxLength: 1 }),
    tick
  ],
  checkbox: [
    '<input type="checkbox" name="NAME">',
    'boolean',
    RELATIONS,
    fc.subarray(['on']),
    tick
  ],
  consent: [
    '<input type="checkbox" name="NAME" value="yes">',
    'boolean',
    RELATIONS,
    fc.subarray(['yes']),
    tick
  ],
  checkboxes: [boxes('checkbox'), 'list', LIST_RULES, fc.subarray(CHOICES), tick],
  choices: [
    `<select multiple name="NAME">${options}</select>`,
    'list',
    LIST_RULES,
    fc.subarray(CHOICES),
    ([select], chosen) =>
      [...select.options].forEach((one) => (one.selected = chosen.includes(one.value)))
  ],
  texts: [
    '<input name="NAME[]"><input name="NAME[]">',
    'list',
    LIST_RULES,
    fc.tuple(oneOf('', 'a', 'b'), oneOf('', ' ', 'a')),
    (controls, texts) => controls.forEach((control, index) => (control.value = texts[index]))
  ],
  file: [
    '<input type="file" name="NAME">',
    'file',
    ['accept:image/*', 'file-size-mb:0'],
    fc.subarray(FILES, { maxLength: 1 }),
    ([input], files) => pick(input, ...files)
  ],
  files: [
    '<input type="file" multiple name="NAME">',
    'list|file',
    ['accept:image/*', 'maxlen:1', 'distinct'],
    fc.subarray(FILES),
    ([input], files) => pick(input, ...files)
  ]
};

const field = oneOf(...Object.keys(KINDS)).chain((kind) => {
  const [, , rules, input] = KINDS[kind];
  return fc.record({
    kind: fc.constant(kind),
    parent: oneOf('', '', 'group.', 'rows.*.'),
    brackets: fc.boolean(),
    rules: fc.array(oneOf(...ANY_RULES, ...rules), { maxLength: 3 }),
    itemRules: oneOf(undefined, undefined, 'integer', 'required|distinct', 'odd'),
    other: fc.nat(3),
    inputs: fc.tuple(input, input, input)
  });
});

const scenario = fc.record({
  fields: fc.array(field, { minLength: 1, maxLength: 4 }),
  rows: oneOf([], [0], [0, 1], [0, 1, 2], [0, 2]),
  rowRules: oneOf('', '', 'required', 'minlen:2', 'maxlen:2', 'only-if:a'),
  locale: oneOf(undefined, de, 'en-GB'),
  validate: oneOf(
    undefined,
    undefined,
    (values) => (values.a === 'a' ? { a: 'Not a', '': 'No' } : undefined),
    z.looseObject({}),
    z.object({})
  )
});

const validators = {
  odd: (value) => JSON.stringify(value).length % 2 === 1 || `Even: ${JSON.stringify(value)}`,
  slow: async (value) => value !== 'a'
};

const nameOf = (fields, index) => fields[index].parent + 'abcd'[index];

function definitionOf({ fields, rowRules, locale, validate }) {
  const rules = { rows: rowRules, 'rows.*.id': '' };
  fields.forEach(({ kind, parent, other, rules: list, itemRules }, index) => {
    const name = nameOf(fields, other % fields.length);
    const related = parent === 'rows.*.' ? name : name.replace('*', '0');
    const own = list.map((rule) =>
      typeof rule === 'string' ? rule.replace(':$', `:${related}`) : rule
    );
    rules[nameOf(fields, index)] = [KINDS[kind][1], ...own];
    if (KINDS[kind][1] === 'list') rules[`${nameOf(fields, index)}.*`] = itemRules;
  });
  return defineForm({ rules, locale, validators, validate });
}

/** Renders the controls, and returns the function that fills them in. */
function render(element, { fields, rows }) {
  element.innerHTML = rows
    .map((row) => `<input type="hidden" name="rows.${row}.id" value="${row}">`)
    .join('');
  const edits = fields.flatMap(({ kind, parent, brackets, inputs }, index) =>
    (parent === 'rows.*.' ? rows : [0]).map((row) => {
      const [markup, , , , enter] = KINDS[kind];
      const name = nameOf(fields, index).replace('*', row);
      const box = element.appendChild(document.createElement('div'));
      box.innerHTML = markup.replaceAll('NAME', brackets ? name.replace(/\.(\w+)/g, '[$1]') : name);
      return () => {
        enter([...box.children], inputs[row]);
        box.firstChild.dispatchEvent(new Event('input', { bubbles: true }));
      };
    })
  );
  return () => edits.forEach((edit) => edit());
}

/** What the browser would post. jsdom's files cannot go into a request, so those stay form data. */
function postOf(element) {
  const data = new FormData(element);
  if (element.querySelector('[type=file]')) return data;
  const pairs = [...data].map(([name, text]) => [name, text.replace(/\r?\n/g, '\r\n')]);
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  return new Request('http://localhost/', {
    method: 'POST',
    headers,
    body: `${new URLSearchParams(pairs)}`
  });
}

const plain = (values) =>
  values &&
  JSON.parse(
    JSON.stringify(values, (_, value) => (value instanceof File ? `File ${value.name}` : value))
  );

test('the browser and the server give the same verdict, messages and values', async () => {
  const page = place('<div></div>');
  let passed = 0;
  async function compare(one) {
    const definition = definitionOf(one);
    page.innerHTML = '<form></form>';
    const element = page.firstChild;
    const fillIn = render(element, one);
    let sent;
    const browser = createForm({
      ...definition,
      focusOnError: false,
      onSubmit: (values) => void (sent = values)
    });
    const { destroy } = browser.form(element);
    try {
      fillIn();
      const valid = await browser.submit();
      const posted = await parseForm(postOf(element), definition);
      passed += valid;
      // The page repeats a field's error as the form's if it has nowhere else to show it.
      const formError = browser.formError.current;
      const isRepeat = !posted.formError && Object.values(posted.errors).includes(formError);
      expect({
        valid: posted.valid,
        errors: posted.errors,
        formError: posted.formError,
        values: posted.valid ? plain(posted.values) : undefined
      }).toEqual({
        valid,
        errors: browser.errors.current,
        formError: isRepeat ? undefined : formError,
        values: plain(sent)
      });
    } finally {
      destroy();
    }
  }
  await fc.assert(fc.asyncProperty(scenario, compare), { seed: 7, numRuns: 300 });
  expect(passed).toBeGreaterThan(60);
}, 120_000);
