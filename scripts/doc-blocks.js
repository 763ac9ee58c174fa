import { basename, extname } from 'node:path';

const FENCE = /^([ >]*)(`{3,}|~{3,})([^\s`]*)[^\n`]*\n([^]*?)^\1\2[ \t]*\r?$/gm;
const NAME = /^\s*(?:\/\/|<!--) (\S+\.(?:ts|svelte))(?![\w.])/;
const LOCAL_IMPORT = /(\b(?:from|import)\s*\(?\s*')((?:\.\.?|\$lib|#lib)\/[^']+)'/g;

const stemOf = (path) => basename(path).replace(/\.[jt]s$/, '');

/**
 * The `ts` and `svelte` blocks of a page, each as a file in a folder of its own, since a page may
 * show two files of one name. `line` is where its first line is on the page, from 1.
 */
export function blocksOf(markdown) {
  const blocks = [...markdown.matchAll(FENCE)].flatMap((match) => {
    const [, margin, , language, text] = match;
    if (language !== 'ts' && language !== 'svelte') return [];
    const line = markdown.slice(0, match.index).split('\n').length + 1;
    const code = text.replace(new RegExp(`^[ >]{0,${margin.length}}`, 'gm'), '');
    const name = basename(NAME.exec(code)?.[1] ?? `Block.${language}`);
    return [{ line, code, file: `${line}/${name}` }];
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
