// Lets Vitest drive WebKitGTK, through its WebDriver, on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { webdriverio } from '@vitest/browser-webdriverio';
import { findBrowser } from './browsers.js';

const HOST = '127.0.0.1';
const PORT = Number(process.env.WEBDRIVER_PORT ?? 5610);

/** Vitest's provider. By itself it asks for "safari", a name that WebKitGTK's driver refuses. */
export function webkit() {
  const provider = webdriverio({ hostname: HOST, port: PORT });
  const buildCapabilities = () => ({
    browserName: 'MiniBrowser',
    'wdio:enforceWebDriverClassic': true
  });
  return {
    ...provider,
    providerFactory: (project) =>
      Object.assign(provider.providerFactory(project), { buildCapabilities })
  };
}

const driverAnswers = () => fetch(`http://${HOST}:${PORT}/status`).then(Boolean, () => false);

/** Vitest's global setup: starts the display and the driver, which end with this process. */
export async function setup() {
  if (await driverAnswers()) throw new Error(`Port ${PORT} is in use. Set WEBDRIVER_PORT.`);
  const home = mkdtempSync(join(tmpdir(), 'formwell-webkit-'));
  const screen = spawn(
    findBrowser('xvfb') ?? 'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1400x1200x24', '-nolisten', 'tcp'],
    { stdio: ['ignore', 'pipe', 'ignore'] }
  );
  // It writes the number and the line's end apart, and stops if nothing reads the second.
  const [display] = await once(createInterface(screen.stdout), 'line');
  screen.stdout.destroy();

  const driver = spawn(
    findBrowser('webkit') ?? 'WebKitWebDriver',
    [`--host=${HOST}`, `--port=${PORT}`],
    {
      detached: true,
      stdio: 'ignore',
      env: {
        ...process.env,
        DISPLAY: `:${display}`,
        HOME: home,
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
        GSETTINGS_BACKEND: 'memory',
        NO_AT_BRIDGE: '1',
        WEBKIT_DISABLE_COMPOSITING_MODE: '1'
      }
    }
  );
  for (const child of [screen, driver]) child.unref();
  // Not a teardown, which would come before Vitest has closed the browser.
  process.on('exit', () => {
    // A frozen page ignores a gentler signal. The browser is in the driver's process group.
    if (driver.exitCode === null) process.kill(-driver.pid, 'SIGKILL');
    screen.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  while (!(await driverAnswers())) {
    if (driver.exitCode !== null) throw new Error('WebKitWebDriver stopped as it started.');
    await sleep(50);
  }
}
