// Runs the benchmarks, and rewrites the tables of docs/performance.md.
// Usage: npm run bench:docs [-- part…]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { local } from './src/build.js';
import { BROWSER_TABLES } from './src/manual-tables.js';

const MANUAL = local('../docs/performance.md');
const TABLE = /(?:^\|.*\n)+/gm;

function run(script, ...args) {
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  try {
    const output = execFileSync(process.execPath, [local(script), ...args], options);
    console.log(output);
    return output;
  } catch ({ stdout }) {
    console.error(`${stdout}\n${script} failed, so its tables stay as they were.`);
    process.exit(1);
  }
}

function inBrowser({ options, table }) {
  const folder = mkdtempSync(join(tmpdir(), 'formwell-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const json = join(folder, 'results.json');
  run(
    'run.mjs',
    ...Object.entries({ ...options, json }).map(([key, value]) => `--${key}=${value}`)
  );
  return table(JSON.parse(readFileSync(json, 'utf8')));
}

const cellsOf = (line) =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());
const rowsOf = (table) => table.trim().split('\n').toSpliced(1, 1).map(cellsOf);
const printedBy = (script) => run(script).match(TABLE).map(rowsOf);

function markdownOf([heads, ...rows]) {
  const rule = rows[0].map((cell) => (/^[\d.,+ ()]+$/.test(cell) ? '--:' : '---'));
  return [heads, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

/** Puts a table in place of the one with the same first cell. */
function place(rows) {
  const [[title]] = rows;
  const manual = readFileSync(MANUAL, 'utf8');
  const old = manual.match(TABLE).find((table) => rowsOf(table)[0][0] === title);
  if (!old) throw new Error(`docs/performance.md has no table that starts with "${title}".`);
  writeFileSync(
    MANUAL,
    manual.replace(old, () => markdownOf(rows))
  );
}

/** Each part gives its tables, as lists of rows. */
const PARTS = {
  // Less the last column, which holds the budgets.
  imports: () => [printedBy('../scripts/check-size.js')[0].map((cells) => cells.slice(0, -1))],
  ...Object.fromEntries(
    Object.entries(BROWSER_TABLES).map(([part, one]) => [part, () => [inBrowser(one)]])
  ),
  server: () => printedBy('server.mjs')
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!chosen.every((part) => Object.hasOwn(PARTS, part))) {
  console.error(`Usage: npm run bench:docs -- [${Object.keys(PARTS).join('] [')}]`);
  process.exit(2);
}
for (const part of chosen) {
  for (const table of PARTS[part]()) place(table);
  run('../node_modules/prettier/bin/prettier.cjs', '--write', MANUAL);
}
console.log('Check the sentences of that page, and the README, against the new tables.');
