import { native } from '../platform/native.js';

/** A token, and the element that is to have it. */
export type Placement = readonly [element: Element, token: string];

const read = (element: Element, attribute: string): string[] =>
  native(element).getAttribute(attribute)?.match(/\S+/g) ?? [];

/**
 * Keeps tokens in a list attribute, such as `class` or `aria-describedby`, beside the page's own.
 * Svelte writes such an attribute whole, so the tokens are put back whenever that happens.
 */
export class Tokens {
  readonly #attribute: string;
  readonly #byOwner = new Map<unknown, readonly Placement[]>();
  /** How many owners want each token. */
  readonly #counts = new Map<Element, Map<string, number>>();
  #observer: MutationObserver | undefined;

  constructor(attribute: string) {
    this.#attribute = attribute;
  }

  /** Makes these an owner's tokens, in place of those that it had. */
  set(owner: unknown, placements: readonly Placement[]): void {
    const before = this.#byOwner.get(owner) ?? [];
    if (placements.length) this.#byOwner.set(owner, placements);
    else this.#byOwner.delete(owner);
    for (const placement of placements) this.#count(placement, 1);
    for (const placement of before) this.#count(placement, -1);
    if (!this.#counts.size) this.#observer?.disconnect();
  }

  /** Whether the page itself has given an element this token. */
  isPagesOwn([element, token]: Placement): boolean {
    return !this.#counts.get(element)?.has(token) && read(element, this.#attribute).includes(token);
  }

  /** Takes every token away. */
  clear(): void {
    for (const owner of this.#byOwner.keys()) this.set(owner, []);
  }

  #count([element, token]: Placement, step: number): void {
    const counts = this.#counts.get(element) ?? this.#watch(element);
    const count = (counts.get(token) ?? 0) + step;
    if (count) counts.set(token, count);
    else counts.delete(token);
    if (!counts.size) this.#counts.delete(element);
    this.#write(element, count ? undefined : token);
  }

  #watch(element: Element): Map<string, number> {
    const counts = new Map<string, number>();
    this.#counts.set(element, counts);
    this.#observer ??= new MutationObserver((records) => {
      for (const { target } of records) this.#write(target as Element);
    });
    this.#observer.observe(element, { attributeFilter: [this.#attribute] });
    return counts;
  }

  #write(element: Element, dropped?: string): void {
    const present = new Set(read(element, this.#attribute));
    const tokens = new Set([...present, ...(this.#counts.get(element)?.keys() ?? [])]);
    const grew = tokens.size > present.size;
    if (!tokens.delete(dropped!) && !grew) return;
    if (tokens.size) native(element).setAttribute(this.#attribute, [...tokens].join(' '));
    else native(element).removeAttribute(this.#attribute);
  }
}
