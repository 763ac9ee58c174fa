import { json } from '@sveltejs/kit';
import { defineForm } from 'formwell';
import { parseForm } from 'formwell/server';
import type { RequestHandler } from './$types.js';

const isTaken = (email: unknown): boolean =>
  String(email).trim().toLowerCase() === 'taken@example.com';

// data-rules never reaches the server, so the rules to enforce are named here.
const signUp = defineForm({
  rules: { email: 'required|email|available', password: 'required|minlen:8' },
  validators: {
    available: (email) => !isTaken(email) || 'That address already has an account'
  }
});

export const GET: RequestHandler = ({ url }) =>
  json({ taken: isTaken(url.searchParams.get('email')) });

export const POST: RequestHandler = async ({ request }) => {
  const posted = await parseForm(request, signUp);
  if (!posted.valid) return json(posted.reply(), { status: posted.status });
  // An app would save posted.values here. This demo stores nothing.
  return json({ email: posted.values.email }, { status: 201 });
};
