import { marked, type MarkedToken, type Tokens } from 'marked';
import { addressOf, INDEX, targetOf } from './links.ts';
import { plainText } from './outline.ts';

/** A link of the index: its words, its file in the repository, and its address on the site. */
export interface Link {
  title: string;
  file: string;
  href: string;
}

/** A page, as the index lists it. */
export interface Entry extends Link {
  topic: string;
  examples: Link[];
}

/** A heading of the index, and the pages under it. */
export interface Part {
  title: string;
  pages: Entry[];
}

function linksIn(cell: Tokens.TableCell | undefined): Link[] {
  return ((cell?.tokens ?? []) as MarkedToken[]).flatMap((token) => {
    if (token.type !== 'link') return [];
    const { file } = targetOf(token.href, INDEX);
    const href = addressOf(file);
    if (!href) throw new Error(`${INDEX} lists ${file}, which is neither a page nor an example.`);
    return [{ title: plainText(token.tokens), file, href }];
  });
}

/** Reads the index, whose tables have a row for each page: its link, its topic and its examples. */
export function contentsOf(index: string): Part[] {
  const parts: Part[] = [];
  for (const token of marked.lexer(index) as MarkedToken[]) {
    if (token.type === 'heading' && token.depth === 2) parts.push({ title: token.text, pages: [] });
    if (token.type !== 'table') continue;
    for (const [page, topic, examples] of token.rows) {
      const [link] = linksIn(page);
      if (!link) throw new Error(`The row "${page.text}" of ${INDEX} must start with a link.`);
      const entry = { ...link, topic: plainText(topic.tokens), examples: linksIn(examples) };
      parts.at(-1)?.pages.push(entry);
    }
  }
  return parts;
}
