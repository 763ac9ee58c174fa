import { expect, test } from 'vitest';
import { builtIns } from '../../src/lib/rules/built-in/index.js';
import { createCompiler, FIXTURES } from '../support/compiler.js';

const { compile, expectAnnouncedErrors } = createCompiler();

test.each(FIXTURES)('%s has the errors that its comments announce, and no others', (name) =>
  expectAnnouncedErrors(name)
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
    import { createForm, defineForm } from 'formwell';
    import { parseForm } from 'formwell/server';
    const large = defineForm({
      rules: { ${fields.map(({ name, rules }) => `'${name}': '${rules}'`)} },
      labels: { text0: 'First' }
    });
    const form = createForm({ ...large, initial: { text0: '' }, onSubmit: (values) => values.text0 });
    form.field('rows2.0.size2').value.trim();
    const posted = await parseForm(new FormData(), large);
    posted.reply({ text0: 'Taken' });
    if (posted.valid) void [${fields.map(({ name }) => `posted.values.${name.replace('.*', '[0]')}`)}];`;
}

test('the work of checking a definition grows in step with its fields', () => {
  const [hundred, twoHundred] = [100, 200].map((size) => compile(definitionOf(size)));
  expect(twoHundred.errors).toEqual([]);
  expect(twoHundred.instantiations).toBeLessThan(300_000);
  expect(twoHundred.instantiations / hundred.instantiations).toBeLessThan(2.1);
});
