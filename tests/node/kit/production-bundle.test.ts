import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';

/** The library's main entry and its SvelteKit plugin, as an app would bundle them. */
async function bundle(mode) {
  const entry = (path) => fileURLToPath(new URL(`../../../src/lib/${path}`, import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { conditions: ['browser', mode] },
    build: {
      write: false,
      minify: true,
      lib: { entry: { main: entry('index.ts'), kit: entry('kit/index.ts') }, formats: ['es'] },
      rolldownOptions: { external: /^(svelte|\$app\/)/ }
    }
  });
  return output.map(({ code }) => code).join('\n');
}

test('a production bundle holds none of the development warnings', async () => {
  const development = await bundle('development');
  const production = await bundle('production');
  for (const words of ['console.warn', 'the server', 'Add the rule', 'Without JavaScript']) {
    expect(development).toContain(words);
    expect(production).not.toContain(words);
  }
  expect(production).toContain('x-sveltekit-action');
});
