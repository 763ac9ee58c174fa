import MiniSearch from 'minisearch';
import type { Page } from './render.js';

/** A section that a search has found. */
export interface Hit {
  href: string;
  page: string;
  /** It is empty for the opening of a page. */
  heading: string;
  /** The line that fits best, cut so that every second piece is a word that was found. */
  excerpt: string[];
}

const MOST_HITS = 20;
const EXCERPT_LENGTH = 200;
const WORD = /([\p{L}\p{N}]+)/u;

const wordsOf = (text: string): string[] => text.split(WORD).filter((_, index) => index % 2);

function excerptOf(lines: string[], terms: string[]): string[] {
  const isFound = (word: string): boolean => terms.includes(word.toLowerCase());
  const score = (line: string): number => new Set(wordsOf(line.toLowerCase()).filter(isFound)).size;
  const best = lines.reduce((a, b) => (score(b) > score(a) ? b : a), lines[0] ?? '');

  const first = Math.max(0, best.indexOf(wordsOf(best).find(isFound) ?? ''));
  const start = first < EXCERPT_LENGTH / 2 ? 0 : best.lastIndexOf(' ', first - 40) + 1;
  const end = best.indexOf(' ', start + EXCERPT_LENGTH);
  const cut = (start ? '… ' : '') + (end < 0 ? best.slice(start) : `${best.slice(start, end)} …`);

  const pieces = [''];
  for (const piece of cut.split(WORD)) {
    if (isFound(piece)) pieces.push(piece, '');
    else pieces[pieces.length - 1] += piece;
  }
  return pieces;
}

/** Indexes the pages by section, and returns the function that searches them. */
export function createSearch(pages: readonly Page[]): (query: string) => Hit[] {
  const sections = pages.flatMap(({ href, title, sections }) =>
    sections.map(({ heading, anchor, depth, lines }) => ({
      href: depth === 1 ? href : `${href}#${anchor}`,
      page: title,
      heading,
      isOpening: depth === 1,
      lines
    }))
  );
  const index = new MiniSearch({
    fields: ['page', 'heading', 'text'],
    tokenize: wordsOf,
    searchOptions: { boost: { heading: 4 }, prefix: (term) => term.length > 2 }
  });
  index.addAll(sections.map((section, id) => ({ ...section, id, text: section.lines.join(' ') })));

  return (query) => {
    const exact = index.search(query, { combineWith: 'AND' });
    const found = exact.length ? exact : index.search(query, { fuzzy: 0.2 });
    return found.slice(0, MOST_HITS).map(({ id, terms }) => {
      const { href, page, heading, isOpening, lines } = sections[id];
      return { href, page, heading: isOpening ? '' : heading, excerpt: excerptOf(lines, terms) };
    });
  };
}
