// Builds `formwell/element` as one module that imports nothing: node scripts/bundle-element.js [folder]
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const svelte = dirname(createRequire(import.meta.url).resolve('svelte/package.json'));
const licence = readFileSync(join(svelte, 'LICENSE.md'), 'utf8').trim();

await build({
  root,
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  // Vite would otherwise follow NODE_ENV, which is "development" in some installs.
  resolve: { conditions: ['module', 'browser', 'production'] },
  build: {
    outDir: resolve(root, process.argv[2] ?? 'dist'),
    emptyOutDir: false,
    lib: { entry: 'src/lib/element/index.ts', formats: ['es'], fileName: () => 'element.js' },
    rolldownOptions: {
      output: {
        // For a library, Vite's own setting keeps the white space.
        minify: true,
        comments: false,
        postBanner: `/*! Formwell, MIT licence. It includes part of Svelte:\n\n${licence}\n*/`
      }
    }
  }
});
