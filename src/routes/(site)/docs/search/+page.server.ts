import { createSearch } from '$site/manual/search.js';
import { defineForm } from 'formwell';
import { parseForm } from 'formwell/server';
import pages from 'virtual:manual/pages';
import type { PageServerLoad } from './$types.js';

// The index only repeats what the pages say.
const search = createSearch(pages.filter(({ href }) => href !== '/docs'));
const query = defineForm({
  rules: { q: 'trim|required|maxlen:100' },
  labels: { q: 'The search' },
  messages: { required: 'Type what to search for' }
});

export const load: PageServerLoad = async ({ url }) => {
  const asked = await parseForm(url, query);
  if (!asked.valid) return { hits: [], status: asked.issues[0].message };
  const hits = search(asked.values.q);
  return { hits, status: `Results for “${asked.values.q}”: ${hits.length || 'none'}` };
};
