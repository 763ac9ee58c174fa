import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const folder = fileURLToPath(new URL('../types/', import.meta.url)).replaceAll('\\', '/');
const { options } = ts.getParsedCommandLineOfConfigFile(
  `${folder}tsconfig.json`,
  {},
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} }
);
const edited = `${folder}edited.ts`;
let source = '';

const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [edited],
  getScriptVersion: (name) => (name === edited ? source : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === edited ? source : (ts.sys.readFile(name) ?? ''))
});

/** What an editor offers with the cursor at `^`. */
function offered(code) {
  const text = `import { createForm, defineForm } from 'formwell';\n${code}`;
  source = text.replace('^', '');
  const completions = editor.getCompletionsAtPosition(edited, text.indexOf('^'), {});
  return (completions?.entries ?? []).map(({ name }) => name).sort();
}

const optionsWith = (list) => `{
  validators: { emptyStock: (value) => !!value },
  rules: { password: 'required', 'rows.*.pack': 'integer', field: ${list}, party: 'date' }
}`;

test.each([
  ["'req^'", ['required', 'required-if', 'required-unless']],
  ["'required|em^'", ['required|email', 'required|emptyStock']],
  ["'min:1 | up^'", ['min:1 | uppercase']],
  ["'match:pa^'", ['match:party', 'match:password']],
  ["'integer|max:rows.*.p^'", ['integer|max:rows.*.pack']],
  ["'after:t^'", ['after:today']],
  ["['tri^', /a/]", ['tri', 'trim']],
  ["'required|em^', inline: (value) => !!value", ['required|email', 'required|emptyStock']],
  ["'match:pas^', inline: ['trim', (value) => !!value]", ['match:password']]
])('after %s the editor offers %j', (list, expected) => {
  expect(offered(`defineForm(${optionsWith(list)})`)).toEqual(expected);
  expect(offered(`createForm(${optionsWith(list)})`)).toEqual(expected);
});

test.each([
  ["'^'", 'only-if'],
  ["'required|^'", 'required|emptyStock'],
  ["'only-if:^'", 'only-if:password']
])('after %s the editor offers all there is, such as %s', (list, one) => {
  expect(offered(`defineForm(${optionsWith(list)})`)).toContain(one);
});

test('warnings are completed too, with the fields of initial values', () => {
  const code = `createForm({ initial: { email: '', backup: '' }, warn: { backup: 'different:e^' } })`;
  expect(offered(code)).toEqual(['different:email']);
});

test('a rule beside a schema is completed with the schema’s fields', () => {
  const code = `import { fromSchema } from 'formwell/schema';
    declare const schema: import('@standard-schema/spec').StandardSchemaV1<{ pin: string; again: string }>;
    fromSchema(schema, { rules: { again: 'match:p^' } })`;
  expect(offered(code)).toEqual(['match:pin']);
});
