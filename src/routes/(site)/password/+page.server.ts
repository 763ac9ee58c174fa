import type { Actions } from './$types.js';

// The sample stores nothing. Before the page has JavaScript, a post only loads it again.
export const actions = { default: () => {} } satisfies Actions;
