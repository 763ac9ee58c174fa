import { error } from '@sveltejs/kit';
import contents from 'virtual:manual/contents';
import pages from 'virtual:manual/pages';
import type { PageServerLoad } from './$types.js';

const entries = contents.flatMap((part) => part.pages);

export const load: PageServerLoad = ({ params: { name } }) => {
  const href = name ? `/docs/${name}` : '/docs';
  const page = pages.find((page) => page.href === href);
  if (!page) error(404, 'The manual has no such page.');

  const index = entries.findIndex((entry) => entry.href === href);
  return {
    title: page.title,
    html: page.html,
    headings: page.sections
      .filter(({ depth }) => depth === 2)
      .map(({ heading, anchor }) => ({ heading, anchor })),
    entry: entries.find((entry) => entry.href === href),
    previous: index > 0 ? entries[index - 1] : undefined,
    next: entries.at(index + 1)
  };
};
