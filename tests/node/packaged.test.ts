import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { createCompiler, FIXTURES } from '../support/compiler.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const PACKAGED = '.svelte-kit/packaged';
const SLOW = 300_000;

/** Runs Node in the project's root, and gives what it printed. */
const node = (...args) =>
  new Promise((resolve, reject) =>
    execFile(process.execPath, args, { cwd: root }, (error, printed) =>
      error ? reject(new Error(error.message + printed)) : resolve(printed)
    )
  );

beforeAll(() => node('node_modules/@sveltejs/package/svelte-package.js', '-o', PACKAGED), SLOW);

test('plain Node, with no compiler, imports the core and the server', async () => {
  const script = `
    import { createForm, defineForm } from './${PACKAGED}/index.js';
    import { parseForm } from './${PACKAGED}/server/index.js';
    const definition = defineForm({ rules: { age: 'integer' } });
    const { values } = await parseForm(new URLSearchParams('age=30'), definition);
    console.log(JSON.stringify(createForm({ ...definition, initial: values }).values.current));`;
  expect(JSON.parse(await node('--input-type=module', '-e', script))).toEqual({ age: 30 });
});

test('the emitted declarations give the types that the source gives', { timeout: SLOW }, () => {
  const paths = {
    formwell: [`${root}${PACKAGED}/index.d.ts`],
    'formwell/*': [`${root}${PACKAGED}/*/index.d.ts`]
  };
  FIXTURES.forEach(createCompiler({ paths }).expectAnnouncedErrors);
});

test('actions, attachments, bindings and events check in markup', { timeout: SLOW }, async () => {
  const flags = '--workspace tests/types/markup --tsconfig ./tsconfig.json --output machine';
  const printed = await node('node_modules/svelte-check/bin/svelte-check', ...flags.split(' '));
  expect(printed).toMatch(/COMPLETED [1-9]\d* FILES 0 ERRORS 0 WARNINGS/);
});
