import { Refusal } from './refusal.js';

/** How much a client may send. */
export interface Limits {
  /** The size of the body, files included. 32 MiB by default. */
  bytes: number;
  /** The number of values, counting gaps in lists. 20,000 by default. */
  fields: number;
  /** The number of keys in a name: `rows.0.qty` has three. 16 by default. */
  depth: number;
}

/** Engines hash very long keys by their length alone, which makes many of them slow to store. */
export const LONGEST_NAME = 1000;

/** The given limits, and the defaults for the rest. One that is not a number throws. */
export function withDefaults({
  bytes = 32 * 1024 ** 2,
  fields = 20_000,
  depth = 16
}: Partial<Limits> = {}): Limits {
  const limits = { bytes, fields, depth };
  for (const [name, limit] of Object.entries(limits)) {
    if (!(limit >= 0))
      throw new RangeError(`Formwell: limits.${name} must be 0 or more, not ${limit}.`);
  }
  return limits;
}

/** Refuses the post if an amount is past its limit. */
export function enforce(limits: Limits, name: keyof Limits, amount: number): void {
  if (amount > limits[name]) throw new Refusal(`limit-${name}`, limits[name]);
}

/** Refuses the post if a name is too long. */
export function enforceNameLength(length: number): void {
  if (length > LONGEST_NAME) throw new Refusal('limit-name', LONGEST_NAME);
}
