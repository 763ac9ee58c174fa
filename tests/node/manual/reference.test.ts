import { de } from 'formwell/locales';
import { marked } from 'marked';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FormwellMessage } from '../../../src/lib/element/message-element.js';
import { builtIns } from '../../../src/lib/rules/built-in/index.js';
import { componentNames, exportNames, functionOptions, membersOf } from './declared.js';

const read = (file) => readFileSync(file, 'utf8');
const sorted = (names) => [...new Set(names)].sort();
const without = (names, others) => names.filter((name) => !others.includes(name));

/** Each row of a table: the headings above it, its first cell, and the names that its link holds. */
const rows = [];
const headings = [];
for (const token of marked.lexer(read('docs/reference.md'))) {
  if (token.type === 'heading')
    headings.splice(token.depth - 1, Infinity, token.text.replaceAll('`', ''));
  if (token.type !== 'table') continue;
  const column = token.header.findIndex(({ text }) => text === 'Name');
  for (const cells of token.rows) {
    const link = cells[column].tokens.find(({ type }) => type === 'link');
    const names = link?.tokens.filter(({ type }) => type === 'codespan').map(({ text }) => text);
    rows.push({
      headings: [...headings],
      first: cells[0].text.replaceAll('`', ''),
      names: names ?? []
    });
  }
}

const namesIn = (found) => sorted(found.flatMap(({ names }) => names));
const under = (heading) => namesIn(rows.filter(({ headings }) => headings.includes(heading)));
const rightUnder = (heading) => namesIn(rows.filter(({ headings }) => headings.at(-1) === heading));

const source = readdirSync('src/lib', { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.(ts|svelte)$/.test(file))
  .map((file) => read(`src/lib/${file}`))
  .join('\n');

test('it lists every export', () => {
  expect(under('Imports')).toEqual(sorted(exportNames));
});

test("it lists a form's stores and functions", () => {
  expect(sorted([...rightUnder('Stores'), ...rightUnder('Functions')])).toEqual(
    sorted(membersOf('Form'))
  );
});

test.each([
  ['Options', 'FormOptions'],
  ['A field', 'Field'],
  ['A list', 'List'],
  ['A row', 'Row'],
  ['Steps', 'Steps'],
  ["A validator's context", 'ValidatorContext'],
  ['The context of onSubmit', 'SubmitContext'],
  ['What parseForm returns', 'Posted'],
  ["A plugin's hooks", 'PluginHooks'],
  ['An entry of fields', 'FieldOverride'],
  ['The props of your own component', 'FieldProps']
])('"%s" lists the members of %s', (heading, type) => {
  expect(rightUnder(heading)).toEqual(sorted(membersOf(type)));
});

test.each(componentNames)('it lists the props of %s', (component) => {
  const listed = under(`<${component}>`);
  const props = membersOf(component);
  expect(without(props, [...listed, ...under('Options')])).toEqual([]);
  expect(without(listed, props)).toEqual([]);
});

test("it lists each function's options", () => {
  const listed = rows
    .filter(({ headings }) => headings.at(-1) === 'Options of functions')
    .flatMap(({ first, names }) => names.map((name) => `${first}: ${name}`));
  const takesFormOptions = ['createForm', 'defineForm', 'fromSchema', 'setFormDefaults'];
  // What these take is no set of options.
  const others = ['fromAjv', 'check'];
  const declared = functionOptions
    .filter(([name]) => !others.includes(name))
    .flatMap(([name, options]) =>
      without(options, takesFormOptions.includes(name) ? under('Options') : []).map(
        (option) => `${name}: ${option}`
      )
    );
  expect(sorted(listed)).toEqual(sorted(declared));
});

test('it lists what the custom elements take', () => {
  const properties = membersOf('FormwellForm').filter((name) => !name.endsWith('Callback'));
  expect(under('<formwell-form>')).toEqual(sorted(properties));
  expect(under('<formwell-message>')).toEqual(sorted(FormwellMessage.observedAttributes));
});

test('it lists every attribute', () => {
  const found = [...source.matchAll(/(?<![\w/-])data-([a-z][a-z-]*)|\.dataset\.(\w+)/g)].map(
    ([, name, key]) => `data-${name ?? key}`.replace(/-$/, '-RULE')
  );
  // One is a JSON Schema's format. The server leaves the other for the browser.
  const notForUsers = ['data-url', 'data-rendered'];
  expect(under('Attributes')).toEqual(sorted(['aria-invalid', ...without(found, notForUsers)]));
});

test('it lists every event', () => {
  const typed = [...source.matchAll(/^ +(?:on)?(form\w+)\??(?:\(event)?: CustomEvent/gm)];
  const untyped = [...source.matchAll(/Event\('(formwell:\w+)'/g)];
  expect(under('Events')).toEqual(sorted([...typed, ...untyped].map(([, name]) => name)));
});

test("it lists the components' words", () => {
  expect(under('Words')).toEqual(
    sorted(Object.keys(de.messages).filter((key) => key.startsWith('ui:')))
  );
});

test('the page of rules has a row for each', () => {
  const table = read('docs/rules.md')
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .join();
  expect(
    Object.keys(builtIns).filter((rule) => !new RegExp(`[\`|]${rule}[\`:\\\\]`).test(table))
  ).toEqual([]);
});
