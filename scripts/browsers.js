import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const PROGRAMS = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome'],
  firefox: ['firefox-esr', 'firefox'],
  webkit: ['WebKitWebDriver'],
  xvfb: ['Xvfb']
};

/** The path of one of those programs: a variable such as `CHROMIUM_PATH`, else the first on `PATH`. */
export function findBrowser(browser) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return (
    process.env[`${browser.toUpperCase()}_PATH`] ??
    PROGRAMS[browser].flatMap((name) => folders.map((dir) => join(dir, name))).find(existsSync)
  );
}

/** Playwright's launch options for the installed Chromium, with its background traffic off. */
export const chromiumOptions = {
  executablePath: findBrowser('chromium'),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'
  ]
};

/** Playwright's launch options for the installed Firefox, with its background traffic off. */
export const firefoxOptions = {
  channel: 'moz-firefox',
  executablePath: findBrowser('firefox'),
  firefoxUserPrefs: {
    'app.normandy.enabled': false,
    'app.update.enabled': false,
    'browser.region.network.url': '',
    'datareporting.policy.dataSubmissionEnabled': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'network.dns.forceResolve': '127.0.0.1',
    'network.proxy.type': 0
  }
};
