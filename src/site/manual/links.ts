import { posix } from 'node:path';

/** The folder whose subfolders are the live examples. */
export const EXAMPLES = 'src/routes/(site)';

/** The page that lists all the others. */
export const INDEX = 'docs/README.md';

/** Whether a link leaves the repository. */
export const isExternal = (href: string): boolean => /^[a-z]+:/i.test(href);

/** The file, from the repository's root, and the heading that a link on a page points to. */
export function targetOf(href: string, page: string): { file: string; anchor: string } {
  const [path, anchor = ''] = href.split('#');
  return { file: path ? posix.join(posix.dirname(page), decodeURI(path)) : page, anchor };
}

/** Where the site shows a file of the repository, if it does. */
export function addressOf(file: string): string | undefined {
  if (file === INDEX) return '/docs';
  if (file === 'README.md') return '/docs/overview';
  if (file.endsWith('.md')) return `/docs/${posix.basename(file, '.md').toLowerCase()}`;
  if (file.startsWith(EXAMPLES)) return file.slice(EXAMPLES.length) || '/';
}

/** Where a link on a page leads on the site, if anywhere. */
export function hrefOnSite(href: string, page: string): string | undefined {
  if (isExternal(href)) return href;
  const { file, anchor } = targetOf(href, page);
  const address = addressOf(file);
  return address && anchor ? `${address}#${anchor}` : address;
}

/** Gives a page's headings, in order, the ids that GitHub does, so that a link works in both places. */
export function createAnchors(): (heading: string) => string {
  const uses = new Map<string, number>();
  return (heading) => {
    const anchor = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const count = uses.get(anchor) ?? 0;
    uses.set(anchor, count + 1);
    return count ? `${anchor}-${count}` : anchor;
  };
}
