import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from './scripts/browsers.js';

const resolve = { alias: { formwell: fileURLToPath(new URL('src/lib', import.meta.url)) } };
const plugins = () => [svelte({ configFile: false })];

export default defineConfig({
  test: {
    projects: [
      {
        resolve,
        plugins: plugins(),
        test: { name: 'node', include: ['tests/node/**/*.test.ts'], testTimeout: 60_000 }
      },
      {
        resolve,
        plugins: [...plugins(), svelteTesting()],
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          include: ['tests/dom/**/*.test.ts'],
          testTimeout: 30_000
        }
      },
      {
        resolve,
        plugins: [...plugins(), svelteTesting({ resolveBrowser: false })],
        // Found late, a dependency would make Vite reload the page in the middle of a test.
        optimizeDeps: {
          entries: ['tests/{dom,browser}/**/*.{ts,svelte}'],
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
