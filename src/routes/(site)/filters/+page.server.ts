import { parseForm } from 'formwell/server';
import type { PageServerLoad } from './$types.js';
import { filters } from './filters.js';

const PRODUCTS = [
  { name: 'Kettle', room: 'kitchen', price: 25, stock: 4 },
  { name: 'Teapot', room: 'kitchen', price: 18, stock: 0 },
  { name: 'Spade', room: 'garden', price: 32, stock: 7 },
  { name: 'Watering can', room: 'garden', price: 12, stock: 2 },
  { name: 'Desk lamp', room: 'office', price: 40, stock: 0 }
];

export const load: PageServerLoad = async ({ url }) => {
  const query = await parseForm(url, filters);
  if (!query.valid) return { products: [] };
  const { q, rooms, max, inStock } = query.values;
  return {
    products: PRODUCTS.filter(
      ({ name, room, price, stock }) =>
        name.toLowerCase().includes(q.toLowerCase()) &&
        (!rooms.length || rooms.includes(room)) &&
        price <= (max ?? Infinity) &&
        (!inStock || stock > 0)
    )
  };
};
