import { fail } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions, PageServerLoad } from './$types.js';
import { member } from './member.js';

const SAMPLE = {
  name: 'Sample Member',
  role: 'editor',
  office: 'lyo',
  start: '2024-03-04',
  digest: 'weekly',
  active: true,
  agreed: true
};

// A cookie stands in for a database here, so what comes back from it is checked again.
export const load: PageServerLoad = async ({ cookies }) => {
  const stored = await parseForm(new URLSearchParams(cookies.get('member')), member);
  return { member: stored.valid ? stored.values : SAMPLE };
};

export const actions = {
  default: async ({ cookies, request }) => {
    const posted = await parseForm(request, member);
    if (!posted.valid) return fail(posted.status, posted.reply());

    const entries = Object.entries(posted.values).map(([name, value]) => [name, `${value}`]);
    cookies.set('member', `${new URLSearchParams(entries)}`, { path: '/widgets', secure: false });
  }
} satisfies Actions;
