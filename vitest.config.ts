import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from './scripts/browsers.js';
import { webkit } from './scripts/webkit.js';

const resolve = { alias: { formwell: fileURLToPath(new URL('src/lib', import.meta.url)) } };
const compiler = (async = false) =>
  svelte({ configFile: false, compilerOptions: { experimental: { async } } });

/** Tests whose components `await`, and so compile only with Svelte's async mode on. */
const ASYNC_ONLY = '**/*.async.test.ts';
// A compiled component switches the mode on, but many tests have no component.
const ASYNC_MODE = { setupFiles: 'tests/support/async-mode.ts' };
const BROWSER_TESTS = 'tests/{dom,browser}/**/*.test.ts';

const inNode = (async, test) => ({
  resolve,
  plugins: [compiler(async)],
  test: { testTimeout: 60_000, ...test }
});

const inJsdom = (async, test) => ({
  resolve,
  plugins: [compiler(async), svelteTesting()],
  test: { environment: 'jsdom', include: ['tests/dom/**/*.test.ts'], testTimeout: 30_000, ...test }
});

const inBrowser = (browser, test) => ({
  resolve,
  plugins: [compiler(), svelteTesting({ resolveBrowser: false })],
  // Found late, a dependency would make Vite reload the page in the middle of a test.
  optimizeDeps: {
    entries: [BROWSER_TESTS, `!${ASYNC_ONLY}`],
    include: [
      '@cfworker/json-schema',
      '@testing-library/user-event',
      'ajv-formats',
      'ajv/dist/2020.js',
      'arktype',
      'bits-ui',
      'fast-check',
      'valibot',
      'yup',
      'zod'
    ]
  },
  test: {
    include: [BROWSER_TESTS],
    exclude: [ASYNC_ONLY],
    testTimeout: 30_000,
    // Tests of focus need the page to themselves.
    fileParallelism: false,
    browser: {
      enabled: true,
      ui: false,
      screenshotFailures: false,
      api: { host: '127.0.0.1', port: Number(process.env.PORT) || undefined },
      ...browser
    },
    ...test
  }
});

export default defineConfig({
  test: {
    // Vitest would leave one core free, which on a small machine is half of them.
    maxWorkers: '100%',
    projects: [
      inNode(false, { name: 'node', include: ['tests/node/**/*.test.ts'], exclude: [ASYNC_ONLY] }),
      inNode(true, { name: 'node-async', include: [`tests/node/${ASYNC_ONLY}`], ...ASYNC_MODE }),
      inJsdom(false, { name: 'jsdom', exclude: [ASYNC_ONLY] }),
      inJsdom(true, { name: 'jsdom-async', ...ASYNC_MODE }),
      inBrowser(
        {
          headless: true,
          provider: playwright({ launchOptions: chromiumOptions }),
          instances: [{ browser: 'chromium' }]
        },
        { name: 'chromium' }
      ),
      inBrowser(
        { headless: false, provider: webkit(), instances: [{ browser: 'safari' }] },
        { name: 'webkit', globalSetup: 'scripts/webkit.js' }
      )
    ]
  }
});
