import { fail } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions } from './$types.js';
import { attachment } from './attachment.js';

export const actions = {
  default: async ({ request }) => {
    const posted = await parseForm(request, attachment);
    if (!posted.valid) return fail(posted.status, posted.reply());
    // An app would store the file here.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const { name, size } = posted.values.file;
    return { received: `${name}, ${size} bytes` };
  }
} satisfies Actions;
