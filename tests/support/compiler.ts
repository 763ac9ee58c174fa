import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect } from 'vitest';

const folder = fileURLToPath(new URL('../types/', import.meta.url)).replaceAll('\\', '/');
const config = ts.getParsedCommandLineOfConfigFile(
  `${folder}tsconfig.json`,
  {},
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} }
);

/** The files of tests/types. A `refused:` comment there quotes the error of the line below it. */
export const FIXTURES = config.fileNames.map((name) => name.slice(folder.length));

function errorsIn(program, name) {
  const file = program.getSourceFile(name);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start).line + 1,
      message: ts.flattenDiagnosticMessageText(messageText, '\n')
    })
  );
}

/** A compiler with the fixtures' settings, and any others. It parses each file once. */
export function createCompiler(settings = {}) {
  const options = { ...config.options, ...settings };
  const host = ts.createCompilerHost(options);
  const parsed = new Map();
  const parse = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => {
    if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
    return parsed.get(name);
  };
  let fixtures;

  return {
    compile(source) {
      const name = `${folder}generated.ts`;
      parsed.set(name, ts.createSourceFile(name, source, options.target));
      const program = ts.createProgram([name], options, host);
      return { errors: errorsIn(program, name), instantiations: program.getInstantiationCount() };
    },

    expectAnnouncedErrors(name) {
      fixtures ??= ts.createProgram(config.fileNames, options, host);
      const lines = fixtures.getSourceFile(folder + name).text.split('\n');
      const announced = lines.flatMap((text, index) => {
        const words = /\/\/ refused: (.*)/.exec(text)?.[1];
        return words ? [{ line: index + 2, message: expect.stringContaining(words) }] : [];
      });
      expect(errorsIn(fixtures, folder + name), name).toEqual(announced);
    }
  };
}
