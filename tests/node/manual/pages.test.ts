import { marked } from 'marked';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { fencesOf, isQuote, manualPages } from '../../../scripts/doc-blocks.js';
import { contentsOf } from '../../../src/site/manual/contents.js';
import { EXAMPLES, INDEX, isExternal, targetOf } from '../../../src/site/manual/links.js';
import { sectionsOf } from '../../../src/site/manual/outline.js';

const read = (file) => readFileSync(file, 'utf8');
const pages = [...manualPages(), 'ARCHITECTURE.md'];
const sections = (page) => sectionsOf(marked.lexer(read(page)));
const blocks = pages.flatMap((page) => fencesOf(read(page)).map((block) => ({ page, ...block })));

test('the index lists every page once', () => {
  const listed = contentsOf(read(INDEX)).flatMap((part) => part.pages.map(({ file }) => file));
  expect([INDEX, ...listed].sort()).toEqual(pages.toSorted());
});

test('every link leads to a file, and to a heading that it has', () => {
  const anchors = new Map(pages.map((page) => [page, sections(page).map(({ anchor }) => anchor)]));
  const broken = [];
  for (const page of pages) {
    marked.walkTokens(marked.lexer(read(page)), ({ type, href }) => {
      if (type !== 'link' || isExternal(href)) return;
      const { file, anchor } = targetOf(href, page);
      const holds = anchor ? anchors.get(file)?.includes(anchor) : existsSync(file);
      if (!holds) broken.push(`${page}: ${href}`);
    });
  }
  expect(broken).toEqual([]);
});

test('a guide keeps its edge cases for last', () => {
  const early = pages.filter((page) =>
    sections(page)
      .filter(({ depth }) => depth === 2)
      .slice(0, -1)
      .some(({ heading }) => heading === 'Edge cases')
  );
  expect(early).toEqual([]);
});

test('a block that quotes the demo is that file', () => {
  const quotes = blocks.filter(isQuote);
  const stale = quotes.filter(({ code, path }) => code.replace(/.*\n/, '') !== read(path));
  expect(quotes).not.toEqual([]);
  expect(
    stale.map(({ path }) => path),
    'node scripts/quote-demos.js copies them anew'
  ).toEqual([]);
});

test('no example would put a secret in the URL before it has hydrated', () => {
  const SECRET = /passw|pwd|secret|token|cvc|cvv|\bpin\b|\bcc-|one-time-code/i;
  const SENT_BY_GET = /<form(?![^>]*\smethod="(post|dialog)")[\s>]/i;

  const files = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(svelte|ts)$/.test(file))
    .map((file) => join(EXAMPLES, file));
  // A field may get its `secret` rule from a file beside the form.
  const withNeighbours = (file) =>
    files
      .filter((other) => dirname(other) === dirname(file))
      .map(read)
      .join();
  const examples = [
    ...blocks.map(({ page, line, code }) => [`${page}:${line}`, code, code]),
    ...files.map((file) => [file, read(file), withNeighbours(file)])
  ];

  const withSecrets = examples.filter(([, , context]) => SECRET.test(context));
  expect(withSecrets).not.toEqual([]);
  expect(withSecrets.filter(([, code]) => SENT_BY_GET.test(code)).map(([at]) => at)).toEqual([]);
});
