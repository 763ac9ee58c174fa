import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-eslint';

const SVELTE = 'svelte(/.*)?';
const PUBLIC_API = 'index\\.js';

/** What each folder of src/lib may import, besides `data`: other folders, and packages. */
const LAYERS = {
  data: { folders: [], packages: [] },
  rules: { folders: [], packages: [] },
  engine: { folders: ['rules/'], packages: [] },
  dom: { folders: ['rules/', 'engine/'], packages: [] },
  form: { folders: ['rules/', 'engine/', 'dom/'], packages: [SVELTE] },
  server: { folders: ['rules/', 'schema/posted'], packages: [] },
  locales: { folders: ['rules/'], packages: [] },
  'json-schema': { folders: ['rules/'], packages: ['@cfworker/json-schema'] },
  schema: { folders: ['rules/', 'json-schema/(description|node|read-value)'], packages: [] },
  kit: { folders: [PUBLIC_API], packages: [SVELTE, '@sveltejs/kit', '\\$app/.*'] },
  components: { folders: [PUBLIC_API, 'markup/', 'rules/infer/'], packages: [SVELTE] },
  plugins: { folders: [PUBLIC_API, 'markup/'], packages: [SVELTE] },
  markup: { folders: [PUBLIC_API], packages: [SVELTE] },
  'schema-form': {
    folders: [PUBLIC_API, 'components/index\\.js', 'json-schema/'],
    packages: [SVELTE, '@cfworker/json-schema']
  },
  element: { folders: [PUBLIC_API, 'plugins/', 'locales/', 'markup/'], packages: [SVELTE] }
};

const layerRules = Object.entries(LAYERS).flatMap(([layer, { folders, packages }]) =>
  ['*', '*/*'].map((files, depth) => {
    const up = '\\.\\./'.repeat(depth + 1);
    const allowed = [
      `(?!${up})\\.`,
      ...[...folders, 'data/'].map((folder) => up + folder),
      ...[...packages, 'esm-env', '@standard-schema/spec'].map((name) => `${name}$`)
    ];
    const pattern = {
      regex: `^(?!${allowed.join('|')})`,
      message: `The ${layer} layer may not import this. See ARCHITECTURE.md.`
    };
    return {
      files: [`src/lib/${layer}/${files}`],
      rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] }
    };
  })
);

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      // The demo is served from the root of its host.
      'svelte/no-navigation-without-resolve': 'off'
    }
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } }
  },
  {
    files: ['src/lib/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' }
  },
  {
    files: ['src/lib/{data,rules,engine,server,locales,json-schema,schema}/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer']
    }
  },
  {
    // Every contender renders the same fixed list, and a key would only add to what is measured.
    files: ['bench/contenders/**'],
    rules: { 'svelte/require-each-key': 'off' }
  },
  layerRules
);
