import { isContainer } from '../../data/values.js';
import type { Layout } from './layout.js';

const isBlock = (node: Node | null): boolean =>
  /^(DIV|P|[OU]L|LI|H\d|BLOCKQUOTE|PRE)$/.test(node?.nodeName ?? '');

/** Editable content as plain text. `innerText` would force a layout, and apply `text-transform`. */
function plainTextOf(parent: Node): string {
  let text = '';
  let last: Node | null = null;
  for (const node of parent.childNodes) {
    const isText = node.nodeType === Node.TEXT_NODE;
    // Comments, and the indentation around blocks, show nothing.
    if (
      isText
        ? /^(\s*\n\s*)?$/.test(node.nodeValue!) && (isBlock(last) || isBlock(node.nextSibling))
        : !(node instanceof Element)
    )
      continue;
    if (last && (isBlock(last) || (isBlock(node) && last.nodeName !== 'BR'))) text += '\n';
    if (isText) text += node.nodeValue!.replaceAll('\u00a0', ' ');
    // Editors end a line with a `br` to keep it open, which is no line break of its own.
    else if (node.nodeName === 'BR') text += node.nextSibling ? '\n' : '';
    else text += plainTextOf(node);
    if (text || !isText) last = node;
  }
  return text;
}

/** What an editable element holds: its text, or its HTML if it has `data-html`. */
export function readRichText(element: Element): string {
  if (!element.hasAttribute('data-html')) return plainTextOf(element);
  const showsSomething =
    /[^\s\u200b]/.test(element.textContent) ||
    element.querySelector('img,svg,video,audio,iframe,hr');
  return showsSomething ? element.innerHTML : '';
}

/** Puts text, or HTML if it has `data-html`, into an editable element. */
export function writeRichText(element: HTMLElement, value: string): void {
  const plain = 'innerText' in HTMLElement.prototype ? 'innerText' : 'textContent';
  element[element.hasAttribute('data-html') ? 'innerHTML' : plain] = value;
}

/** Which text may be written as HTML. */
export interface Trust {
  /** Text that came from a request. */
  untrusted: ReadonlySet<unknown>;
  sanitize?(html: string): string;
}

/** The layout of editable content. Untrusted text stays text in it, unless the author's sanitiser passes it. */
export const trusting = (inner: Layout, { untrusted, sanitize }: Trust): Layout => ({
  ...inner,
  coerce(value, members) {
    const text = inner.coerce(value, members) as string;
    // A forged post may hide its markup in a list or an object, whose text would hold it.
    const isUntrusted = untrusted.has(value) || isContainer(value);
    if (!members.element.hasAttribute('data-html') || !isUntrusted) return text;
    return sanitize ? sanitize(text) : text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  }
});
