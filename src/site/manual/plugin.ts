import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { contentsOf } from './contents.ts';
import { INDEX } from './links.ts';
import { renderPage } from './render.ts';

/**
 * Builds the manual from its Markdown files. `virtual:manual/contents` is the index, for the
 * navigation. `virtual:manual/pages` is every page, and is meant for the server alone.
 */
export function manual(): Plugin {
  return {
    name: 'manual',
    resolveId: { filter: { id: /^virtual:manual\/(contents|pages)$/ }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^${'\0'}virtual:manual/`) },
      async handler(id) {
        const contents = contentsOf(readFileSync(INDEX, 'utf8'));
        const files = [INDEX, ...contents.flatMap(({ pages }) => pages.map(({ file }) => file))];
        for (const file of files) this.addWatchFile(resolve(file));
        const data = id.endsWith('contents') ? contents : await Promise.all(files.map(renderPage));
        return `export default ${JSON.stringify(data)};`;
      }
    }
  };
}
