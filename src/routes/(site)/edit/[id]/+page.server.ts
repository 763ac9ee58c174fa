import { error, fail } from '@sveltejs/kit';
import { parseForm } from 'formwell/server';
import type { Actions, PageServerLoad } from './$types.js';
import { product } from './product.js';
import { productsOf, save } from './records.server.js';

const toDataUrl = async (file: File): Promise<string> =>
  `data:${file.type};base64,${Buffer.from(await file.arrayBuffer()).toString('base64')}`;

export const load: PageServerLoad = ({ cookies, params }) => {
  const products = productsOf(cookies);
  return {
    product: products.get(params.id) ?? error(404, 'There is no such product'),
    links: [...products].map(([id, { fields }]) => ({ href: `/edit/${id}`, name: fields.name }))
  };
};

export const actions = {
  default: async ({ cookies, params, request }) => {
    const old = productsOf(cookies).get(params.id) ?? error(404, 'There is no such product');
    const posted = await parseForm(request, product);
    if (!posted.valid) return fail(posted.status, posted.reply());

    const { photo, ...fields } = posted.values;
    save(cookies, params.id, { fields, picture: photo ? await toDataUrl(photo) : old.picture });
    return { saved: true };
  }
} satisfies Actions;
