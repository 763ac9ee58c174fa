// Copies into the manual each file of the demo that a code block names on its first line.
// Usage: node scripts/quote-demos.js
import { readFileSync, writeFileSync } from 'node:fs';
import { fencesOf, isQuote, manualPages } from './doc-blocks.js';

for (const page of manualPages()) {
  const before = readFileSync(page, 'utf8');
  const lines = before.split('\n');
  // From the end, so that the blocks above keep their line numbers.
  for (const { line, code, path } of fencesOf(before).filter(isQuote).reverse()) {
    const source = readFileSync(path, 'utf8').trimEnd();
    lines.splice(line, code.split('\n').length - 2, source);
  }
  const after = lines.join('\n');
  if (after === before) continue;
  writeFileSync(page, after);
  console.log(`Updated ${page}.`);
}
