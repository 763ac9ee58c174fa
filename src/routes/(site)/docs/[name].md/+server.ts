import { textResponse } from '$site/manual/text-response.js';
import { error } from '@sveltejs/kit';
import pages from 'virtual:manual/pages';
import type { RequestHandler } from './$types.js';

export const GET: RequestHandler = ({ params }) => {
  const page = pages.find(({ href }) => href === `/docs/${params.name}`);
  return page ? textResponse(page.markdown) : error(404, 'The manual has no such page.');
};
