import { fail } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions, PageServerLoad } from './$types.js';
import { settings } from './settings.js';

const SAMPLE = { name: 'Sample', bio: '', digest: 'weekly', listed: false };

export const load: PageServerLoad = ({ cookies }) => {
  const saved = cookies.get('settings');
  return { settings: saved ? (JSON.parse(saved) as typeof SAMPLE) : SAMPLE };
};

export const actions = {
  default: async ({ cookies, request }) => {
    const posted = await parseForm(request, settings);
    if (!posted.valid) return fail(posted.status, posted.reply());
    // The demo also runs over plain HTTP.
    cookies.set('settings', JSON.stringify(posted.values), { path: '/settings', secure: false });
  }
} satisfies Actions;
