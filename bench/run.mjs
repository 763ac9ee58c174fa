import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { launch, TooSlow } from './src/browser.js';
import { bundle, gzipped, local } from './src/build.js';
import { checkSignup, measure } from './src/measure.js';
import { printReport, summarise } from './src/report.js';

const CELL_BUDGET_MS = 45_000; // a contender gets no more rounds at a size once it has used this

const { values: args } = parseArgs({
  options: {
    only: { type: 'string' },
    sizes: { type: 'string', default: '10,100,1000,5000' },
    rounds: { type: 'string', default: '5' },
    json: { type: 'string' }
  }
});
const componentsIn = (folder) =>
  readdirSync(local(folder)).flatMap((file) => file.match(/^(.+)\.svelte$/)?.[1] ?? []);
const [timed, weighed] = ['contenders', 'contenders/signup'].map(componentsIn);
const known = [...new Set([...timed, ...weighed])];
const names = [...new Set(['bare', ...(args.only?.split(',') ?? ['floor', ...known])])];
const sizes = args.sizes
  .split(',')
  .map(Number)
  .sort((a, b) => a - b);
const rounds = Number(args.rounds);
if (
  !names.every((name) => known.includes(name)) ||
  ![...sizes, rounds].every((n) => Number.isInteger(n) && n > 0)
) {
  console.error(
    `Usage: node run.mjs [--only ${known}] [--sizes 100,1000] [--rounds 5] [--json out.json]`
  );
  process.exit(2);
}

// Build.
const scripts = new Map();
const bytes = {};
for (const name of names) {
  if (timed.includes(name))
    scripts.set(name, await bundle('src/page.js', `contenders/${name}.svelte`));
  if (!weighed.includes(name)) continue;
  const signup = `contenders/signup/${name}.svelte`;
  scripts.set(`signup/${name}`, await bundle('src/signup.js', signup));
  bytes[name] = {
    bundled: gzipped(scripts.get(`signup/${name}`)),
    external: gzipped(await bundle('src/signup.js', signup, [/^svelte($|\/)/]))
  };
}

// Measure.
/** @type {import('./src/measure.js').Cell[]} */
const cells = sizes.flatMap((size) =>
  names
    .filter((name) => timed.includes(name))
    .map((name) => ({ name, size, samples: [], spent: 0 }))
);
const notes = [];
function note(what, error) {
  const verdict = error instanceof TooSlow ? 'skipped' : 'FAILED';
  notes.push(`${what} ${verdict}: ${error.message.split('\n')[0]}`);
  if (verdict === 'FAILED') process.exitCode = 1;
  return verdict;
}

const browser = await launch(scripts);
try {
  for (const name of Object.keys(bytes).filter((name) => name !== 'bare')) {
    const tab = await browser.open(`signup/${name}`);
    await checkSignup(tab).catch((error) => {
      delete bytes[name];
      note(`${name} sign-up`, error);
    });
    await tab.page.close();
  }

  for (const size of sizes) {
    const queue = [];
    for (const cell of cells)
      if (cell.size === size) queue.push({ cell, tab: await browser.open(cell.name) });

    for (let round = 0; round <= rounds; round++) {
      console.error(`N=${size}, ${round ? `round ${round} of ${rounds}` : 'cold round'}`);
      for (const { cell, tab } of queue) {
        if (cell.stopped || (round > 1 && cell.spent > CELL_BUDGET_MS)) continue;
        const start = performance.now();
        await measure(tab, cell).catch((error) => {
          cell.stopped = note(`${cell.name} N=${size}`, error);
          return tab.page.close();
        });
        cell.spent += performance.now() - start;
      }
      queue.push(queue.shift()); // a different contender goes first each round
    }
    for (const { tab } of queue) await tab.page.close();
  }
} finally {
  await browser.close();
}

// Report.
const results = summarise(cells);
const bundles = Object.entries(bytes).map(([name, { bundled, external }]) => ({
  name,
  bundled: bundled - bytes.bare.bundled,
  external: external - bytes.bare.external
}));

printReport({ results, bundles, rounds });
const load = loadavg()[1];
console.log(`Medians of ${rounds} rounds (* fewer): wall time (main-thread CPU time).`);
console.log(`Chromium ${browser.version}, 5-minute load average ${load.toFixed(1)}.`);
for (const note of notes) console.log(note);

if (args.json) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(local('package.json'), 'utf8'));
  const versions = { chromium: browser.version, ...devDependencies, ...dependencies };
  writeFileSync(
    args.json,
    JSON.stringify({ versions, rounds, load, notes, bundles, results }, null, 1) + '\n'
  );
}
