import { fail } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions } from './$types.js';
import { order } from './order.js';

export const actions = {
  default: async ({ request }) => {
    const posted = await parseForm(request, order);
    if (!posted.valid) return fail(posted.status, posted.reply());
    return { ordered: posted.values };
  }
} satisfies Actions;
