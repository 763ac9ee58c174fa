import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { builtIns } from '../../src/lib/rules/built-in/index.js';

const folder = fileURLToPath(new URL('../types/', import.meta.url)).replaceAll('\\', '/');
const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
  `${folder}tsconfig.json`,
  {},
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} }
);

const host = ts.createCompilerHost(options);
const parsed = new Map();
const parse = host.getSourceFile;
host.getSourceFile = (name, ...rest) => {
  if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
  return parsed.get(name);
};

function errorsIn(program, name) {
  const file = program.getSourceFile(name);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start).line + 1,
      message: ts.flattenDiagnosticMessageText(messageText, '\n')
    })
  );
}

function compile(source) {
  const name = `${folder}generated.ts`;
  parsed.set(name, ts.createSourceFile(name, source, options.target));
  const program = ts.createProgram([name], options, host);
  return { errors: errorsIn(program, name), instantiations: program.getInstantiationCount() };
}

const fixtures = ts.createProgram(fileNames, options, host);

test.each(fileNames.map((name) => name.slice(folder.length)))(
  '%s has the errors that its comments announce, and no others',
  (name) => {
    const lines = fixtures.getSourceFile(folder + name).text.split('\n');
    const announced = lines.flatMap((text, index) => {
      const words = /\/\/ refused: (.*)/.exec(text)?.[1];
      return words ? [{ line: index + 2, message: expect.stringContaining(words) }] : [];
    });
    expect(errorsIn(fixtures, folder + name)).toEqual(announced);
  }
);

test('the types know the same rules as the compiler of rule strings', () => {
  const names = Object.keys(builtIns).map((name) => `'${name}': true`);
  const { errors } = compile(`
    import type { BuiltInName } from '../../src/lib/rules/infer/mistakes.js';
    export const names: Record<BuiltInName, true> = { ${names} };`);
  expect(errors).toEqual([]);
});

test('a long list of choices and a long expression are within reach of the compiler', () => {
  const choices = Array.from({ length: 250 }, (_, index) => `c${index}`);
  const { errors } = compile(`
    import { defineForm, type OutputOf } from 'formwell';
    const form = defineForm({ rules: {
      country: 'required|in:${choices}',
      code: 'pattern:/${'([a-z]\\\\d|x{2,3})'.repeat(100)}/|required|integer'
    } });
    export const values: OutputOf<typeof form> = { country: 'c249', code: 1 };`);
  expect(errors).toEqual([]);
});

function definitionOf(size) {
  const fields = Array.from({ length: size }, (_, n) => {
    const [name, rules] = [
      [`text${n}`, `required|maxlen:${n}`],
      [`group${n % 10}.count${n}`, `required|integer|between:0,${n}`],
      [`rows${n % 10}.*.size${n}`, `in:s,m,x${n}`],
      [`again${n}`, `match:text${n - 3}`]
    ][n % 4];
    return { name, rules };
  });
  return `
    import { defineForm } from 'formwell';
    import { parseForm } from 'formwell/server';
    const large = defineForm({
      rules: { ${fields.map(({ name, rules }) => `'${name}': '${rules}'`)} },
      labels: { text0: 'First' }
    });
    const posted = await parseForm(new FormData(), large);
    posted.reply({ text0: 'Taken' });
    if (posted.valid) void [${fields.map(({ name }) => `posted.values.${name.replace('.*', '[0]')}`)}];`;
}

test('the work of checking a definition grows in step with its fields', () => {
  const [hundred, twoHundred] = [100, 200].map((size) => compile(definitionOf(size)));
  expect(twoHundred.errors).toEqual([]);
  expect(twoHundred.instantiations).toBeLessThan(200_000);
  expect(twoHundred.instantiations / hundred.instantiations).toBeLessThan(2.1);
});
