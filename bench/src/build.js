import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';

/** Resolves a path from the benchmark's root. */
export const local = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** @param {string} code */
export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/**
 * Makes a minified production build in memory. Each contender gets its own, so none shares
 * Svelte's global flags or tree-shaking with another.
 * @param {string} entry a module that imports `$contender`
 * @param {string} contender the component that `$contender` stands for
 * @param {RegExp[]} [external]
 * @returns {Promise<string>} the JavaScript
 */
export async function bundle(entry, contender, external = []) {
  const { output } = await build({
    root: local(''),
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false })],
    resolve: {
      dedupe: ['svelte'],
      alias: [
        { find: /^formwell(?=$|\/)/, replacement: local('../src/lib') },
        { find: '$contender', replacement: local(contender) },
        { find: /^\$app\/.*/, replacement: local('src/app.js') }
      ]
    },
    build: {
      write: false,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { input: local(entry), external, output: { codeSplitting: false } }
    }
  });
  return output[0].code;
}
