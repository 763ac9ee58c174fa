import { readdirSync } from 'node:fs';
import { basename, extname } from 'node:path';

const FENCE = /^([ >]*)(`{3,}|~{3,})([^\s`]*)[^\n`]*\n([^]*?)^\1\2[ \t]*\r?$/gm;
const NAME = /^\s*(?:\/\/|<!--) (\S+\.(?:ts|svelte))(?![\w.])/;
const LOCAL_IMPORT = /(\b(?:from|import)\s*\(?\s*')((?:\.\.?|\$lib|#lib)\/[^']+)'/g;

const stemOf = (path) => basename(path).replace(/\.[jt]s$/, '');

/** The Markdown files of the manual, from the repository's root. */
export function manualPages() {
  const guides = readdirSync('docs').filter((name) => name.endsWith('.md'));
  return ['README.md', ...guides.map((name) => `docs/${name}`)];
}

/**
 * The code blocks of a page. `path` is the file that a block's first line names, and `line` is
 * where that line is on the page, from 1.
 */
export function fencesOf(markdown) {
  return [...markdown.matchAll(FENCE)].map((match) => {
    const [, margin, , language, text] = match;
    const line = markdown.slice(0, match.index).split('\n').length + 1;
    const code = text.replace(new RegExp(`^[ >]{0,${margin.length}}`, 'gm'), '');
    return { language, line, code, path: NAME.exec(code)?.[1] };
  });
}

/** Whether a block quotes a file of the demo, which is compiled and tested where it stands. */
export const isQuote = ({ path }) => !!path?.startsWith('src/routes/(site)/');

/**
 * A page's own `ts` and `svelte` blocks, each as a file in a folder of its own, since a page may
 * show two files of one name.
 */
export function blocksOf(markdown) {
  const blocks = fencesOf(markdown)
    .filter((fence) => ['ts', 'svelte'].includes(fence.language) && !isQuote(fence))
    .map(({ language, line, code, path }) => {
      return { line, code, file: `${line}/${basename(path ?? `Block.${language}`)}` };
    });
  return blocks.map((block) => ({ ...block, code: linkImports(block, blocks) }));
}

/** Points each local import at the block of that name: the last one above, else the first below. */
function linkImports({ code, line }, blocks) {
  return code.replace(LOCAL_IMPORT, (whole, lead, path) => {
    const named = blocks.filter(
      (other) => other.line !== line && stemOf(other.file) === stemOf(path)
    );
    const { file } = named.findLast((other) => other.line < line) ?? named[0] ?? {};
    if (!file) return whole;
    return `${lead}../${extname(file) === '.ts' ? file.replace(/ts$/, 'js') : file}'`;
  });
}
