import { readFile } from 'node:fs/promises';
import { basename, extname, relative, resolve } from 'node:path';
import type { Plugin } from 'vite';
import type { Source } from './source.js';

const QUERY = /\?highlight$/;
const PREFIX = '\0highlight:';

/** Code as HTML, escaped and coloured: a `<span>` for each line, with that line's `--indent`. */
export async function colour(text: string, language: string): Promise<string> {
  const { codeToHtml } = await import('shiki');
  const html = await codeToHtml(text, {
    lang: language,
    themes: { light: 'github-light-default', dark: 'github-dark-default' },
    defaultColor: 'light-dark()',
    colorsRendering: 'none',
    // By default, a line that is slow to tokenize on a busy machine is left half coloured.
    tokenizeTimeLimit: 0,
    // The theme's grey for comments has too little contrast on a tinted background.
    colorReplacements: { '#6e7781': '#59636e' },
    structure: 'inline'
  });
  const indents = text.split('\n').map((line) => line.search(/\S|$/));
  return html
    .split('<br>')
    .map((line, index) => `<span style="--indent:${indents[index]}ch">${line}\n</span>`)
    .join('');
}

async function sourceOf(file: string): Promise<Source> {
  const text = (await readFile(file, 'utf8')).trimEnd();
  return { name: basename(file), html: await colour(text, extname(file).slice(1)) };
}

/**
 * Makes `import source from './file?highlight'` give that file's text, highlighted when built.
 * That publishes the text, a server file's too.
 */
export function highlight(): Plugin {
  return {
    name: 'highlight',
    enforce: 'pre',
    resolveId: {
      filter: { id: QUERY },
      async handler(id, importer) {
        const file = await this.resolve(id.replace(QUERY, ''), importer);
        if (!file) return;
        // Other plugins go by a module's name: Svelte would compile a `.svelte`, and SvelteKit would
        // refuse a `.server.ts`. This module is only text, so its name is spelled without dots.
        return PREFIX + Buffer.from(relative('.', file.id)).toString('base64url');
      }
    },
    load: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      async handler(id) {
        const file = resolve(Buffer.from(id.slice(PREFIX.length), 'base64url').toString());
        this.addWatchFile(file);
        return `export default ${JSON.stringify(await sourceOf(file))};`;
      }
    }
  };
}
