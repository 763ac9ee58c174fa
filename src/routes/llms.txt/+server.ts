import { textResponse } from '$site/manual/text-response.js';
import contents from 'virtual:manual/contents';
import { description } from '../../../package.json';
import type { RequestHandler } from './$types.js';

// The layout is that of https://llmstxt.org.
export const GET: RequestHandler = ({ url: { origin } }) =>
  textResponse(
    [
      '# Formwell',
      `> ${description}`,
      `[The whole manual](${origin}/llms-full.txt) is also one text.`,
      ...contents.flatMap(({ title, pages }) => [
        `## ${title}`,
        pages
          .map(({ title, href, topic }) => `- [${title}](${origin}${href}.md): ${topic}`)
          .join('\n')
      ])
    ].join('\n\n') + '\n'
  );
