import { findBrowser } from './browsers.js';

for (const [browser, debianPackage] of [
  ['chromium', 'chromium'],
  ['firefox', 'firefox-esr'],
  ['webkit', 'webkit2gtk-driver'],
  ['xvfb', 'xvfb']
]) {
  if (findBrowser(browser)) continue;
  console.error(
    `The browser tests need ${browser}, which is not on PATH. Install it (on Debian: ` +
      `apt-get install ${debianPackage}), or set ${browser.toUpperCase()}_PATH to its program.`
  );
  process.exitCode = 1;
}
