// Installs the package into apps outside the checkout, as its users would, and uses them in Chromium.
// Usage: node scripts/test-install.js [git] [tarball]
// The git URL installs the commit at HEAD, and the tarball the files as they are now.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { addManualPages } from '../tests/install/manual.js';
import { visit } from '../tests/install/visit.js';
import { findBrowser } from './browsers.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const { name, exports, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json')));
const ENTRIES = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => name + path.slice(1));
/** The entries that need neither Svelte's compiler nor a browser. */
const NODE_ENTRIES = ['', '/server', '/locales', '/schema', '/json-schema'].map(
  (path) => name + path
);
const TOOLS = ['svelte', 'vite', '@sveltejs/vite-plugin-svelte', 'typescript', 'svelte-check'];
const NPM_INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

// As a file in the checkout, this would be loaded by the checkout's own tools.
const VITE_CONFIG = `import { sveltekit } from '@sveltejs/kit/vite';
export default { plugins: [sveltekit()] };`;

const APPS = {
  git: {
    source: gitUrl,
    kit: devDependencies['@sveltejs/kit'],
    tsconfig: './.svelte-kit/tsconfig.json'
  },
  tarball: { source: pack, kit: '~3.5', node: 24, tsconfig: '$app/tsconfig' }
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(APPS);
const unknown = chosen.find((key) => !Object.hasOwn(APPS, key));
if (unknown) throw new Error(`There is no app "${unknown}". Choose from: ${Object.keys(APPS)}.`);
if (!findBrowser('chromium'))
  throw new Error('This test needs Chromium. Put it on PATH, or set CHROMIUM_PATH to its program.');

const workspace = mkdtempSync(join(tmpdir(), 'formwell-install-'));
const children = new Set();

// `npm run` puts the checkout's own tools on the path, and tells npm that the checkout is the project.
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^npm_(?!config_)|^npm_config_local_prefix/.test(key)
    )
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(join(ROOT, 'node_modules')))
    .join(delimiter),
  NO_COLOR: '1'
};

function start(command, args, options) {
  console.log(`> ${command} ${args.join(' ')}`);
  const child = spawn(command, args, { env: ENV, stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const job = { child, output: '' };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (job.output += text));
  children.add(child);
  job.ended = once(child, 'close').finally(() => children.delete(child));
  return job;
}

/** Runs a command to its end. Its output is shown only if it fails. */
async function run(command, args, options) {
  const job = start(command, args, options);
  const [code] = await job.ended;
  if (code !== 0) throw new Error(`${command} failed:\n${job.output}`);
}

function gitUrl() {
  // A commit's hash also works where HEAD is on no branch.
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' });
  return `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}#${commit.trim()}`;
}

async function pack() {
  await run('npm', ['pack', '--pack-destination', workspace], { cwd: ROOT });
  return `file:${join(
    workspace,
    readdirSync(workspace).find((file) => file.endsWith('.tgz'))
  )}`;
}

/** An environment whose `node` has that major version. npm's `node` package holds the program. */
async function withNode(major) {
  if (!major || parseInt(process.versions.node) === major) return ENV;
  const prefix = join(workspace, 'node');
  await run('npm', [...NPM_INSTALL, '--prefix', prefix, `node@${major}`], { cwd: workspace });
  const env = { ...ENV, PATH: join(prefix, 'node_modules/node/bin') + delimiter + ENV.PATH };
  await run('node', ['-e', `assert.equal(parseInt(process.versions.node), ${major})`], { env });
  return env;
}

function createApp(folder, source, { kit, tsconfig }) {
  const write = (file, content) => writeFileSync(join(folder, file), JSON.stringify(content));
  const tools = Object.fromEntries(TOOLS.map((tool) => [tool, devDependencies[tool]]));
  cpSync(join(ROOT, 'tests/install/app'), folder, { recursive: true });
  addManualPages(folder);
  writeFileSync(join(folder, 'vite.config.js'), VITE_CONFIG);
  write('package.json', {
    private: true,
    type: 'module',
    devDependencies: { ...tools, '@sveltejs/kit': kit, [name]: source }
  });
  write('tsconfig.json', {
    extends: tsconfig,
    compilerOptions: { strict: true, skipLibCheck: true },
    // SvelteKit 2 names the files itself.
    include: tsconfig.startsWith('$') ? ['src'] : undefined
  });
}

/** Serves the app with `vite dev` or `vite preview`, on a free port, for the length of a visit. */
async function serveAndVisit(mode, options) {
  const vite = ['node_modules/vite/bin/vite.js', mode, '--host', '127.0.0.1', '--port', '0'];
  const server = start('node', vite, options);
  const listening = new Promise((resolve) => {
    server.child.stdout.on('data', () => {
      const address = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec(server.output);
      if (address) resolve(address[0]);
    });
  });
  const stopped = server.ended.then(() => Promise.reject(new Error('The server has stopped.')));
  try {
    await Promise.race([listening.then((address) => visit(address, ENTRIES)), stopped]);
  } catch (cause) {
    throw new Error(`The app failed under vite ${mode}, which said:\n${server.output}`, { cause });
  } finally {
    server.child.kill();
    await server.ended;
  }
}

async function testApp(key) {
  const app = APPS[key];
  console.log(`\n${key}: SvelteKit ${app.kit} on Node ${app.node ?? process.versions.node}`);
  const options = { cwd: join(workspace, key), env: await withNode(app.node) };
  const tool = (program, ...args) =>
    run('node', [`node_modules/.bin/${program}`, ...args], options);
  createApp(options.cwd, await app.source(), app);

  await run('npm', NPM_INSTALL, options);
  const imports = NODE_ENTRIES.map((entry) => `import '${entry}';`).join(' ');
  await run('node', ['--input-type=module', '-e', imports], options);
  await tool('svelte-kit', 'sync');
  await tool('svelte-check', '--fail-on-warnings');
  await tool('vite', 'build');
  // A development server bundles dependencies in a way of its own, which can break a library.
  for (const mode of ['preview', 'dev']) await serveAndVisit(mode, options);
}

process.on('exit', () => {
  for (const child of children) child.kill();
  rmSync(workspace, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

for (const key of chosen) await testApp(key);
console.log('\nThe installed package works.');
