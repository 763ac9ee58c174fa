// Weighs what an app ships for each import: minified and gzipped, with Svelte and SvelteKit left out.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';

const packaged = (entry) => fileURLToPath(import.meta.resolve(entry));

const CORE = `export { createForm } from 'formwell';`;

/** In bytes. What is used with `createForm` is weighed by what it adds to it. */
const BUDGETS = [
  { entry: 'formwell', names: 'createForm', bytes: 36100 },
  { entry: 'formwell', names: 'createList', adds: true, bytes: 1800 },
  { entry: 'formwell', names: 'createSteps', adds: true, bytes: 1600 },
  { entry: 'formwell', names: 'defineForm', adds: true, bytes: 3200 },
  { entry: 'formwell', names: 'check, debounced, inputProps, post', adds: true, bytes: 2600 },
  { entry: 'formwell/kit', names: '*', adds: true, bytes: 6200 },
  { entry: 'formwell/components', names: '*', adds: true, bytes: 9000 },
  { entry: 'formwell/plugins', names: '*', adds: true, bytes: 11300 },
  { entry: 'formwell/locales', names: 'de', adds: true, bytes: 1900 },
  // It includes `defineForm`.
  { entry: 'formwell/schema', names: '*', adds: true, bytes: 8200 },
  { entry: 'formwell/json-schema', names: '*', adds: true, bytes: 18400 },
  { entry: 'formwell/schema-form', names: '*', adds: true, bytes: 48000 },
  { entry: 'formwell/server', names: '*', bytes: 20400 },
  { entry: 'formwell/element', names: '*', bytes: 50900 }
];

async function weigh(source) {
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : id.startsWith('formwell') ? packaged(id) : null),
    load: (id) => (id === 'app' ? source : null)
  };
  const { output } = await build({
    root: fileURLToPath(new URL('..', import.meta.url)),
    configFile: false,
    logLevel: 'error',
    plugins: [app, svelte({ configFile: false, emitCss: false })],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: 'app',
        external: /^(svelte($|\/)|\$app\/)/,
        preserveEntrySignatures: 'strict'
      }
    }
  });
  return gzipSync(output[0].code, { level: 9 }).length;
}

const core = await weigh(CORE);
const figure = (bytes) => bytes.toLocaleString('en');
// `npm run bench:docs` copies this table into the manual.
console.log('| Entry | Imports | Bytes | Budget |\n| --- | --- | --: | --: |');
for (const { entry, names, adds, bytes } of BUDGETS) {
  const source = `export ${names === '*' ? names : `{ ${names} }`} from '${entry}';`;
  const size = adds ? (await weigh(CORE + source)) - core : await weigh(source);
  const imports = names === '*' ? 'all' : names.replace(/\w+/g, '`$&`');
  console.log(
    `| \`${entry}\` | ${imports} | ${adds ? '+ ' : ''}${figure(size)} | ${figure(bytes)} |`
  );
  if (size <= bytes) continue;
  console.error(`${names} from ${entry} is ${size - bytes} bytes over its budget.`);
  process.exitCode = 1;
}
