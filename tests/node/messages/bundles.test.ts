import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { expect, test } from 'vitest';

/** For each export, a text that only its code holds. */
const MARKS = {
  plugins: {
    domMessages: 'data-message-for',
    nativeMessages: 'reportValidity',
    stateClasses: 'has-invalid',
    tooltips: 'pointerover'
  },
  components: { Message: 'needs `for`', ErrorSummary: 'summary-title', Inspector: 'Form state' }
};

async function bundle(folder, name) {
  const index = fileURLToPath(new URL(`../../../src/lib/${folder}/index.ts`, import.meta.url));
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? `export { ${name} } from ${JSON.stringify(index)}` : null)
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [entry, svelte({ configFile: false })],
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: 'entry', external: /^svelte/, preserveEntrySignatures: 'strict' }
    }
  });
  return output[0].code;
}

for (const [folder, marks] of Object.entries(MARKS)) {
  test.each(Object.keys(marks))(`a bundle of %s has no other of the ${folder}`, async (name) => {
    const code = await bundle(folder, name);
    expect(Object.keys(marks).filter((other) => code.includes(marks[other]))).toEqual([name]);
  });
}
