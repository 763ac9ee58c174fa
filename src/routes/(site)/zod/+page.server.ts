import { fail } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions } from './$types.js';
import { tour } from './tour.js';

export const actions = {
  default: async ({ request }) => {
    const posted = await parseForm(request, tour);
    if (!posted.valid) return fail(posted.status, posted.reply());
    // An app would save posted.values here. This demo stores nothing.
    return { booked: JSON.stringify(posted.values, null, 2) };
  }
} satisfies Actions;
