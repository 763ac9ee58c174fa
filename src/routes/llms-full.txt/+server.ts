import { textResponse } from '$site/manual/text-response.js';
import pages from 'virtual:manual/pages';
import type { RequestHandler } from './$types.js';

export const GET: RequestHandler = () =>
  textResponse(pages.map(({ markdown }) => markdown).join('\n'));
