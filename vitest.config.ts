import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from './scripts/browsers.js';

const resolve = { alias: { formwell: fileURLToPath(new URL('src/lib', import.meta.url)) } };
const plugins = (async = false) => [
  svelte({ configFile: false, compilerOptions: { experimental: { async } } })
];

/** Tests whose components `await`, and so compile only with Svelte's async mode on. */
const ASYNC_ONLY = '**/*.async.test.ts';
// A compiled component switches the mode on, but many tests have no component.
const ASYNC_MODE = 'tests/support/async-mode.ts';

export default defineConfig({
  test: {
    projects: [
      {
        resolve,
        plugins: plugins(),
        test: {
          name: 'node',
          include: ['tests/node/**/*.test.ts'],
          exclude: [ASYNC_ONLY],
          testTimeout: 60_000
        }
      },
      {
        resolve,
        plugins: plugins(true),
        test: {
          name: 'node-async',
          include: [`tests/node/${ASYNC_ONLY}`],
          setupFiles: ASYNC_MODE
        }
      },
      {
        resolve,
        plugins: [...plugins(), svelteTesting()],
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          include: ['tests/dom/**/*.test.ts'],
          exclude: [ASYNC_ONLY],
          testTimeout: 30_000
        }
      },
      {
        resolve,
        plugins: [...plugins(true), svelteTesting()],
        test: {
          name: 'jsdom-async',
          environment: 'jsdom',
          include: ['tests/dom/**/*.test.ts'],
          setupFiles: ASYNC_MODE,
          testTimeout: 30_000
        }
      },
      {
        resolve,
        plugins: [...plugins(), svelteTesting({ resolveBrowser: false })],
        // Found late, a dependency would make Vite reload the page in the middle of a test.
        optimizeDeps: {
          entries: ['tests/{dom,browser}/**/*.test.ts', `!${ASYNC_ONLY}`],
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
          name: 'chromium',
          include: ['tests/{dom,browser}/**/*.test.ts'],
          exclude: [ASYNC_ONLY],
          testTimeout: 30_000,
          // Tests of focus need the page to themselves.
          fileParallelism: false,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: chromiumOptions }),
            instances: [{ browser: 'chromium' }]
          }
        }
      }
    ]
  }
});
