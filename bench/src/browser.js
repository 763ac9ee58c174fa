import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';

const LIMIT_S = 20;
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'
];

const html = (path) => `<!doctype html><link rel="icon" href="data:,">
<main hidden></main>
<script type="module" src="${path}.js"></script>`;

export class TooSlow extends Error {}

/**
 * Opens a page whose steps fail if they outlast the time limit or the page has thrown.
 * @param {import('playwright-core').BrowserContext} context
 * @param {string} url
 */
async function open(context, url) {
  const page = await context.newPage();
  const thrown = new Promise((_, reject) => page.on('pageerror', reject));
  thrown.catch(() => {}); // reported by the next step
  await page.goto(url);
  const cdp = await context.newCDPSession(page);
  await cdp.send('Performance.enable');

  return {
    /** Calls a step of `window.bench` and returns its result. */
    async step(name, arg) {
      const expression = `bench.${name}(${JSON.stringify(arg)})`;
      const { result, exceptionDetails } = await Promise.race([
        thrown,
        cdp.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true }),
        sleep(LIMIT_S * 1000, null, { ref: false }).then(() => {
          throw new TooSlow(`${name} did not finish in ${LIMIT_S} s`);
        })
      ]);
      if (exceptionDetails)
        throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
      return result.value;
    },

    /** CPU time that the page's main thread has used so far, in ms. */
    async cpu() {
      const { metrics } = await cdp.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
    },

    /** Collects garbage and returns the JS heap left, in KiB. */
    async collect() {
      await cdp.send('HeapProfiler.collectGarbage');
      return (await cdp.send('Runtime.getHeapUsage')).usedSize / 1024;
    },

    page
  };
}

/** @typedef {Awaited<ReturnType<typeof open>>} Tab */

/**
 * Starts Chromium, and a loopback server with one page for each script.
 * @param {Map<string, string>} scripts JavaScript by page name
 */
export async function launch(scripts) {
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((dir) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(dir, name))
    )
    .find(existsSync);
  if (!executablePath) throw new Error('No Chromium on PATH');
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  const context = await browser.newContext();

  const server = createServer(({ url }, response) => {
    const isScript = url.endsWith('.js');
    response.writeHead(200, {
      'Content-Type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      'Cache-Control': 'no-store',
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp'
    });
    response.end(isScript ? scripts.get(url.slice(1, -3)) : html(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    version: browser.version(),
    open: (name) => open(context, `http://127.0.0.1:${server.address().port}/${name}`),
    async close() {
      await browser.close();
      server.close();
    }
  };
}
