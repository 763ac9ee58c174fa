import { getContext, setContext } from 'svelte';
import type { Form } from '../index.js';
import type { Overrides } from './overrides.js';

/** What every field of one `SchemaForm` needs. */
export interface Shared {
  readonly form: Form;
  readonly overrides: Overrides;
  /** How often the form has been reset. */
  readonly resets: number;
  /** The `initial` values as they were given. */
  readonly initial: unknown;
  /** For each checkbox on the page, its name while nobody has answered it. */
  readonly unanswered: Set<() => string | undefined>;
  /** The id of a field's control. */
  idOf(name: string): string;
}

const KEY = Symbol();

/** Gives the fields below this component what they share. */
export const share = (shared: Shared): Shared => setContext(KEY, shared);

/** What the `SchemaForm` around this component shares. */
export const getShared = (): Shared => getContext(KEY);
