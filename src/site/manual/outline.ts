import type { MarkedToken, Token } from 'marked';
import { createAnchors } from './links.ts';

/** A heading, and the text between it and the next. */
export interface Section {
  heading: string;
  anchor: string;
  depth: number;
  /** Its paragraphs, list items, table rows and lines of code, as plain text. */
  lines: string[];
}

/** Markdown's words, without their markup. */
export function plainText(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if ('tokens' in token && token.tokens) return plainText(token.tokens);
      return 'text' in token ? token.text : ' ';
    })
    .join('');
}

function linesOf(token: MarkedToken): string[] {
  if (token.type === 'code') return token.text.split('\n');
  if (token.type === 'list') return token.items.map(({ tokens }) => plainText(tokens));
  if (token.type !== 'table') return [plainText([token])];
  return token.rows.map((row) =>
    row
      .map(({ tokens }) => plainText(tokens))
      .filter(Boolean)
      .join(' · ')
  );
}

/** Cuts a page at each heading. */
export function sectionsOf(tokens: readonly Token[]): Section[] {
  const anchorOf = createAnchors();
  const sections: Section[] = [];
  for (const token of tokens as MarkedToken[]) {
    if (token.type === 'heading') {
      const heading = plainText(token.tokens);
      sections.push({ heading, anchor: anchorOf(heading), depth: token.depth, lines: [] });
    } else {
      const lines = linesOf(token).map((line) => line.replace(/\s+/g, ' ').trim());
      sections.at(-1)?.lines.push(...lines.filter(Boolean));
    }
  }
  return sections;
}
