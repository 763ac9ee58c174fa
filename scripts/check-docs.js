// Compiles and type-checks each `ts` and `svelte` block of the manual against src/lib.
// Usage: node scripts/check-docs.js [page.md ...]
// A block is a whole file. One that another imports starts with `// name.ts` or `<!-- Name.svelte -->`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { blocksOf, manualPages } from './doc-blocks.js';

const WORKSPACE = resolve('.svelte-kit/manual');

const TSCONFIG = {
  extends: '../../tsconfig.json',
  compilerOptions: { checkJs: true, moduleDetection: 'force' },
  include: ['../ambient.d.ts', '../non-ambient.d.ts', '**/*.ts', '**/*.svelte']
};

// A block has no route for SvelteKit to derive these from, so `data` and `params` take any name.
const ROUTE_TYPES = `import type * as Kit from '@sveltejs/kit';
type Params = Record<string, string>;
export type Actions = Kit.Actions<Params>;
export type RequestEvent = Kit.RequestEvent<Params>;
export type RequestHandler = Kit.RequestHandler<Params>;
export type PageLoad = Kit.Load<Params>;
export type PageLoadEvent = Kit.LoadEvent<Params>;
export type PageServerLoad = Kit.ServerLoad<Params>;
export type PageServerLoadEvent = Kit.ServerLoadEvent<Params>;
export type PageData = Record<string, any>;
export type LayoutData = PageData;
export type ActionData = Record<string, any> | null;
export type PageProps = { data: PageData; form: ActionData; params: Params };
export type LayoutProps = { data: PageData; params: Params; children: import('svelte').Snippet };
`;

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Writes the pages' blocks as files, and returns the page and line that each came from. */
function extract(pages) {
  const origins = new Map();
  rmSync(WORKSPACE, { recursive: true, force: true });
  write(join(WORKSPACE, 'tsconfig.json'), JSON.stringify(TSCONFIG));
  write(join(WORKSPACE, 'svelte.config.js'), 'export default {};');
  for (const [index, page] of pages.entries()) {
    for (const { file, code, line } of blocksOf(readFileSync(page, 'utf8'))) {
      const path = join(WORKSPACE, String(index), file);
      write(path, code);
      write(join(dirname(path), '$types.d.ts'), ROUTE_TYPES);
      origins.set(path, { page, line });
    }
  }
  return origins;
}

/** svelte-check's errors and warnings. Each line of its output is a time and then a record. */
function diagnose() {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [
      resolve('node_modules/svelte-check/bin/svelte-check'),
      '--tsconfig',
      'tsconfig.json',
      '--output',
      'machine-verbose'
    ],
    { cwd: WORKSPACE, encoding: 'utf8', maxBuffer: Infinity }
  );
  if (!/^\d+ COMPLETED/m.test(stdout)) throw new Error(`svelte-check failed:\n${stdout}${stderr}`);
  return [...stdout.matchAll(/^\d+ (\{.*)$/gm)].map(([, record]) => JSON.parse(record));
}

const pages = process.argv.length > 2 ? process.argv.slice(2) : manualPages();
const origins = extract(pages);
const problems = diagnose();

for (const { filename, start, message } of problems) {
  const path = resolve(WORKSPACE, filename);
  const { page, line } = origins.get(path) ?? { page: relative('.', path), line: 1 };
  console.error(`${page}:${line + start.line}: ${message}`);
}
console.log(`Pages: ${pages.length}. Blocks: ${origins.size}. Problems: ${problems.length}.`);
process.exitCode = problems.length ? 1 : 0;
