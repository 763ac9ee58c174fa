// A person at a browser: Orca hears only real keys, in a window that has the keyboard.
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, firefox } from 'playwright';
import { chromiumOptions, firefoxOptions } from '../browsers.js';

/** How long a step's speech may pause, in milliseconds. A muted message waits for one second. */
const SILENCE = 1800;
const CUT = '✂';

function launch(name, env) {
  if (name === 'firefox') return firefox.launch({ ...firefoxOptions, headless: false, env });
  const args = [...chromiumOptions.args, '--force-renderer-accessibility'];
  return chromium.launch({ ...chromiumOptions, args, headless: false, env });
}

/** Runs in the page. A post takes a while, so that there is a pending state to hear. */
function slowPosts() {
  const send = window.fetch;
  window.fetch = async (url, init) => {
    if (init?.method === 'POST') await new Promise((resolve) => setTimeout(resolve, 800));
    return send(url, init);
  };
}

/** Opens a browser on the desktop. */
export async function startListener(name, { env, spoken }) {
  const browser = await launch(name, env);
  const page = await browser.newPage({ viewport: null });
  await page.addInitScript(slowPosts);
  const xdotool = (...args) => execFileSync('xdotool', args, { env });

  async function silence(length = SILENCE) {
    let count;
    do {
      count = spoken().length;
      await sleep(length);
    } while (count !== spoken().length);
  }

  return {
    async open(url) {
      await page.goto(url);
      await page.waitForSelector('html[data-hydrated]', { timeout: 120_000 });
      await silence();
      // The keyboard starts in the address bar, so this clicks the page's margin.
      xdotool('getactivewindow', 'mousemove', '--window', '%1', '10', '600', 'click', '1');
      await page.evaluate(() => addEventListener('keyup', () => (window.hearsKeys = true)));
      xdotool('key', 'Control_L');
      await page.waitForFunction(() => window.hearsKeys, null, { timeout: 10_000 });
      await silence(700);
    },

    /** Takes a step of a tour, and returns what was said. `✂` is where Orca cut itself short. */
    async take({ focus, type, press }) {
      const start = spoken().length;
      if (focus) await page.locator(focus).first().focus();
      if (type) xdotool('type', '--delay', '180', type);
      if (press) xdotool('key', '--delay', '250', ...press.split(' '));
      await silence(focus ? 900 : SILENCE);
      const lines = spoken().slice(start);
      return lines.filter((line, index) => line !== CUT || (lines[index - 1] ?? CUT) !== CUT);
    },

    close: () => browser.close()
  };
}
