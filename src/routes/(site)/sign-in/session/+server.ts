import { json } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import { credentials } from '../credentials.js';
import type { RequestHandler } from './$types.js';

export const POST: RequestHandler = async ({ request }) => {
  const posted = await parseForm(request, credentials);
  if (!posted.valid) return json(posted.reply(), { status: posted.status });
  if (posted.values.password !== 'open sesame') {
    return json(posted.reply({ password: 'That password is wrong' }), { status: 401 });
  }
  // An app would set its cookie here.
  return json({ email: posted.values.email });
};
