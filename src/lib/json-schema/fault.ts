/** One way in which a value breaks a schema, whichever validator found it. */
export interface Fault {
  /** The keys that lead to the value at fault. For a missing property, to where it should be. */
  path: string[];
  /** `required` for any missing property, `unknown` for one too many, and `false` for a forbidden one. */
  keyword: string;
  /** What the keyword holds: a limit, a format's name, the allowed values. */
  limit?: unknown;
  /** The validator's own words, for a keyword that is not JSON Schema's. */
  message?: string;
}

/** Whether a path is another one, or lies within it. */
export const isWithin = (path: string[], outer: string[]): boolean =>
  outer.every((key, index) => key === path[index]);
