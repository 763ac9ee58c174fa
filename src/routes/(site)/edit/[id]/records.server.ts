import type { Cookies } from '@sveltejs/kit';

/** A product as this demo stores it. */
export interface Product {
  fields: { name: string; category: string; price: number; listed: boolean; notes?: string };
  /** The photo, as a `data:` URL. */
  picture?: string;
}

const SAMPLES: Record<string, Product['fields']> = {
  1: { name: 'Sample kettle', category: 'kitchen', price: 24.5, listed: true, notes: 'Holds 1 l.' },
  2: { name: 'Sample spade', category: 'garden', price: 18, listed: false },
  3: { name: 'Sample lamp', category: 'office', price: 39.99, listed: true }
};
const MAX_VISITORS = 50;

/** Each visitor's own copy of the samples. The one who saved longest ago comes first. */
const visitors = new Map<string, Map<string, Product>>();

/** A visitor's products by id. */
export function productsOf(cookies: Cookies): Map<string, Product> {
  return (
    visitors.get(cookies.get('visitor') ?? '') ??
    new Map(Object.entries(SAMPLES).map(([id, fields]) => [id, { fields }]))
  );
}

/** Stores a visitor's product, and forgets the oldest visitor if there are too many. */
export function save(cookies: Cookies, id: string, product: Product): void {
  const products = productsOf(cookies).set(id, product);
  const claimed = cookies.get('visitor') ?? '';
  const visitor = visitors.delete(claimed) ? claimed : crypto.randomUUID();
  visitors.set(visitor, products);
  if (visitors.size > MAX_VISITORS) visitors.delete(visitors.keys().next().value!);
  // The demo also runs over plain HTTP.
  cookies.set('visitor', visitor, { path: '/edit', secure: false });
}
