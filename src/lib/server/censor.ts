import { isContainer } from '../data/values.js';

const MASK = '•••';
/** How many characters one reply may search, counted once for each secret. */
const BUDGET = 2 ** 28;
/** Starting a search takes about as long as this many characters. */
const SEARCH_COST = 50;

/** Text in lower case, with every character still in its place. */
const fold = (text: string): string => text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');

/** The ways in which a message may write a value: as it is, escaped, or as another number. */
function spellingsOf(value: unknown): string[] {
  const text = /string|number|bigint/.test(typeof value) ? String(value).trim() : '';
  if (text.length > 999) return [text];
  const escaped = [JSON.stringify(text).slice(1, -1), encodeURIComponent(text.toWellFormed())];
  const marks = /^[+-]?\p{Nd}+[.．]\p{Nd}+$/u.test(text) ? ['', ','] : [];
  return [text, ...escaped, ...marks.map((mark) => text.replace(/[.．]/, mark))];
}

const isLetter = (character = ''): boolean => /[\p{Cased}\p{Nd}]/u.test(character);
const isQuote = (character = ''): boolean => /[\p{Quotation_Mark}`]/u.test(character);

/**
 * Whether a secret's text, at some place in a message, is the secret and not the message's own
 * wording. To hide the "a" of "a digit" would spoil the message, and give the secret away.
 */
function isQuoted(text: string, before: string, after: string, isOwnWord: boolean): boolean {
  if (isOwnWord || text.length < 3) return isQuote(before);
  return text.length > 5 || !(isLetter(before) || isLetter(after));
}

/** Takes the secrets of a post out of messages. */
export class Censor {
  /** Each spelling of each secret, folded, and whether it is merely its field's label. */
  readonly #texts = new Map<string, boolean>();
  #left = BUDGET;

  /** Learns the secrets among nested values. `labelOf` gives the label of a secret, and of no other field. */
  learn(value: unknown, labelOf: (name: string) => string | undefined, name = ''): void {
    if (isContainer(value)) {
      for (const key of Object.keys(value))
        this.learn(value[key], labelOf, name ? `${name}.${key}` : key);
      return;
    }
    const label = labelOf(name);
    if (label === undefined) return;
    for (const text of spellingsOf(value).map(fold))
      if (text) this.#texts.set(text, text === fold(label));
  }

  /** A message with a mask for each secret, or `undefined` if there is too much to search. */
  hide(message: string, params: readonly string[]): string | undefined {
    this.#left -= this.#texts.size * (message.length + SEARCH_COST);
    if (this.#left < 0) return;
    const folded = fold(message);
    const spans: [start: number, end: number][] = [];
    for (const [text, isLabel] of this.#texts) {
      for (let at = folded.indexOf(text); at >= 0; at = folded.indexOf(text, at + text.length)) {
        const end = at + text.length;
        if (isQuoted(text, folded[at - 1], folded[end], isLabel || params.includes(text)))
          spans.push([at, end]);
      }
    }
    let result = '';
    let copied = 0;
    for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
      if (start >= copied) result += message.slice(copied, start) + MASK;
      copied = Math.max(copied, end);
    }
    return result + message.slice(copied);
  }
}
