import { defineConfig } from '@playwright/test';
import { chromiumOptions, firefoxOptions } from './scripts/browsers.js';

const PORT = process.env.PORT ?? '4173';
const ORIGIN = `http://127.0.0.1:${PORT}`;
const { channel, ...firefoxLaunch } = firefoxOptions;

/** History, storage, hydration and native controls. The rest is the same markup in each browser. */
const DIFFERS_BY_BROWSER = [
  '**/e2e/{kit,element}/*.test.ts',
  '**/e2e/{draft,pages/hydration,pages/controls,schema/both-sides}.test.ts'
];

export default defineConfig({
  testDir: 'tests/e2e',
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { baseURL: ORIGIN },
  projects: [
    { name: 'chromium', use: { browserName: 'chromium', launchOptions: chromiumOptions } },
    {
      name: 'firefox',
      testMatch: DIFFERS_BY_BROWSER,
      use: { browserName: 'firefox', channel, launchOptions: firefoxLaunch }
    }
  ],
  webServer: {
    command: 'npm run build && node build',
    url: ORIGIN,
    timeout: 300_000,
    reuseExistingServer: !process.env.CI,
    // Over plain HTTP, adapter-node refuses form posts unless it is told its origin.
    env: { HOST: '127.0.0.1', PORT, ORIGIN }
  }
});
