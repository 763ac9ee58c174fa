import { configure } from '@testing-library/svelte';
import userEvent from '@testing-library/user-event';
import { beforeEach } from 'vitest';

// Testing Library would render after each event, even one that a render causes. Browsers do not.
beforeEach(() => configure({ eventWrapper: (fire) => fire() }));

/** Types, clicks and tabs as a person would. */
export const user = userEvent.setup();
