import { fail } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions } from './$types';
import { definition } from './booking.js';

export const actions = {
  default: async ({ request }) => {
    const posted = await parseForm(request, definition);
    if (!posted.valid) return fail(posted.status, posted.reply());

    const { name, guests, arrival, departure, voucher } = posted.values;
    if (guests > 4) {
      return fail(400, posted.reply({ guests: 'The largest room left sleeps four' }));
    }
    const paid = voucher ? `, with ${voucher.name} (${voucher.size} bytes)` : '';
    return { booked: `Booked for ${name}, ${arrival} to ${departure}${paid}.` };
  }
} satisfies Actions;
