import { expect, test } from 'vitest';
import { blocksOf } from '../../scripts/doc-blocks.js';

const page = (...lines) => lines.join('\n');

test('finds the ts and svelte blocks, at any indent, with their lines', () => {
  const blocks = blocksOf(
    page(
      ...['````md', '```ts', 'quoted', '```', '````'],
      ...['1. Step', '   ```ts', '   if (a)', '     b();', '   ```'],
      ...['```svelte', '<!-- Field.svelte -->', '```']
    )
  );
  expect(blocks).toEqual([
    { line: 8, file: '8/Block.ts', code: 'if (a)\n  b();\n' },
    { line: 12, file: '12/Field.svelte', code: '<!-- Field.svelte -->\n' }
  ]);
});

test('an import means the last block of that name above it, else the first below', () => {
  const user = ['```ts', "import { a } from '$lib/shared';", "import './absent.js';", '```'];
  const shared = ['```ts', '// src/lib/shared.ts, for both sides', '```'];
  const blocks = blocksOf(page(...user, ...shared, ...shared, ...user));
  expect(blocks[0].code).toBe("import { a } from '../6/shared.js';\nimport './absent.js';\n");
  expect(blocks[3].code).toContain("'../9/shared.js'");
});
