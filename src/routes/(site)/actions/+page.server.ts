import { fail, redirect } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions } from './$types.js';
import { signup } from './signup.js';

export const actions = {
  default: async ({ request }) => {
    const posted = await parseForm(request, signup);
    if (!posted.valid) return fail(posted.status, posted.reply());

    if (posted.values.email.toLowerCase() === 'taken@example.com') {
      return fail(400, posted.reply({ email: 'That address already has an account' }));
    }
    // An app would save posted.values here. This demo stores nothing.
    redirect(303, '/actions/welcome');
  }
} satisfies Actions;
