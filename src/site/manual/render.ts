import { readFileSync } from 'node:fs';
import { Marked, Renderer, type MarkedToken, type RendererObject, type Token } from 'marked';
import { colour } from '../highlight.ts';
import { addressOf, hrefOnSite } from './links.ts';
import { sectionsOf, type Section } from './outline.ts';

/** A page of the manual, ready to serve. */
export interface Page {
  href: string;
  title: string;
  /** All but its title. */
  html: string;
  sections: Section[];
  /** Its Markdown, with the site's addresses for links. */
  markdown: string;
}

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** What scrolls on a phone has a `tabindex`, so that the keyboard can reach it. */
function rendererFor(file: string, sections: Section[], code: Map<Token, string>): RendererObject {
  const anchors = sections.map(({ anchor }) => anchor);
  return {
    heading({ tokens, depth }) {
      const anchor = anchors.shift();
      if (depth === 1) return '';
      const words = this.parser.parseInline(tokens);
      return `<h${depth} id="${anchor}"><a href="#${anchor}">${words}</a></h${depth}>`;
    },
    code: (token) => `<pre tabindex="0"><code>${code.get(token)}</code></pre>`,
    table(token) {
      // A corner cell heads nothing.
      const table = Renderer.prototype.table.call(this, token).replace('<th></th>', '<td></td>');
      return `<div class="table" tabindex="0">${table}</div>`;
    },
    link({ href, tokens }) {
      const address = hrefOnSite(href, file);
      const words = this.parser.parseInline(tokens);
      return address ? `<a href="${escape(address)}">${words}</a>` : words;
    },
    // A tag in a sentence is a word. A comment is for the tools that write the page.
    html: ({ text }) => (text.startsWith('<!--') ? '' : escape(text))
  };
}

/** Renders a Markdown file of the repository. */
export async function renderPage(file: string): Promise<Page> {
  let markdown = readFileSync(file, 'utf8');
  const marked = new Marked();
  const tokens = marked.lexer(markdown);
  const sections = sectionsOf(tokens);
  if (sections[0]?.depth !== 1) throw new Error(`${file} must start with a "# " title.`);

  const all: MarkedToken[] = [];
  marked.walkTokens(tokens, (token) => void all.push(token as MarkedToken));
  const code = new Map<Token, string>();
  for (const token of all) {
    if (token.type === 'code') code.set(token, await colour(token.text, token.lang || 'text'));
    if (token.type !== 'link') continue;
    const address = hrefOnSite(token.href, file);
    markdown = markdown.replace(token.raw, () =>
      address ? `[${token.text}](${address})` : token.text
    );
  }

  const html = marked.use({ renderer: rendererFor(file, sections, code) }).parser(tokens);
  return { href: addressOf(file)!, title: sections[0].heading, html, sections, markdown };
}
