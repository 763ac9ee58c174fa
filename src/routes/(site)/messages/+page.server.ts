import { fail } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions } from './$types';
import { callback } from './callback';

export const actions = {
  async default({ request }) {
    const posted = await parseForm(request, callback);
    if (!posted.valid) return fail(posted.status, posted.reply());
    if (posted.values.email === 'taken@example.com')
      return fail(400, posted.reply({ email: 'A call is already booked for this address' }));
    return { booked: true };
  }
} satisfies Actions;
