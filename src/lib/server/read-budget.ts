import { isContainer } from '../data/values.js';

/** How many characters the rules of one post may read of other fields. */
const BUDGET = 2 ** 27;
/** Comparing an item of a list takes about as long as this many characters. */
const ITEM_COST = 50;

function costOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (!isContainer(value)) return 0;
  return Object.values(value).reduce((sum: number, item) => sum + ITEM_COST + costOf(item), 0);
}

/**
 * Bounds what rules such as `match` read. If every row looked at one huge field, the cost of a post
 * would be the product of the two sizes.
 */
export class ReadBudget {
  #left = BUDGET;

  get isSpent(): boolean {
    return this.#left < 0;
  }

  /** Pays for reading a value, and returns whether there was enough left. */
  readonly allows = (value: unknown): boolean =>
    !this.isSpent && (this.#left -= costOf(value)) >= 0;
}
