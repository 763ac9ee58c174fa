import { json } from '@sveltejs/kit';
import type { RequestHandler } from './$types.js';

const SUBJECTS = 'Astrophysics Biology Chemistry Economics Geophysics History Law Music Physics';

const advisors = SUBJECTS.split(' ').map((subject, index) => ({
  value: 101 + index,
  label: `Sample advisor, ${subject}`
}));

export const GET: RequestHandler = ({ url }) => {
  const text = (url.searchParams.get('q') ?? '').toLowerCase();
  // The form also searches for a saved id, to show its label.
  return json(
    advisors.filter(({ value, label }) => `${value}` === text || label.toLowerCase().includes(text))
  );
};
