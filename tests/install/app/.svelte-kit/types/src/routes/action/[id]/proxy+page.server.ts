// @ts-nocheck
import { error, fail, redirect } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions, PageServerLoad } from './$types.js';
import { order } from './order.js';

let saves = 0;

export const load = ({ params }: Parameters<PageServerLoad>[0]) => ({ item: `Item ${params.id}`, saves });

export const actions = {
  save: async ({ request }) => {
    const posted = await parseForm(request, order);
    if (!posted.valid) return fail(posted.status, posted.reply());
    const count: number = posted.values.count;
    if (count === 13) error(403, 'Not that many');
    if (count > 5) return fail(422, posted.reply({ count: 'Only 5 are left' }));
    return { saves: ++saves };
  },
  next: () => redirect(303, '/action/2')
} satisfies Actions;
