import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-eslint';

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
  {
    // dependency-cruiser holds the layers, but it sees a component with its types stripped.
    files: ['src/lib/**/*.svelte'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '\\.\\./(engine|dom|form|server)/',
              message: 'A component takes these types from the public API. See ARCHITECTURE.md.'
            }
          ]
        }
      ]
    }
  }
);
