// The order form that the server's benchmark posts.
import { defineForm } from 'formwell';

export const URLENCODED = 'application/x-www-form-urlencoded';

export const postOf = (body, type = URLENCODED, headers = {}) =>
  new Request('http://localhost/', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { 'content-type': type, ...headers }
  });

export const order = defineForm({
  rules: {
    name: 'required|maxlen:80',
    email: 'required|email',
    age: 'required|integer|min:18',
    plan: 'required|in:solo,team',
    terms: 'boolean|required',
    'rows.*.sku': 'required|maxlen:20|distinct',
    'rows.*.qty': 'required|integer|between:1,99'
  }
});

/** An order with that many rows of two fields, beside five others. */
export const orderOf = (rows, qty = 3) => ({
  name: 'Sample',
  email: 'sample@example.com',
  age: 30,
  plan: 'team',
  terms: true,
  rows: Array.from({ length: rows }, (_, row) => ({ sku: `SKU-${row}`, qty }))
});

/** An order as a browser posts it. */
export function bodyOf({ rows, ...fields }, nameOf = (row, key) => `rows.${row}.${key}`) {
  const data = new URLSearchParams({ ...fields, terms: 'on' });
  rows.forEach((cells, row) => {
    for (const [key, value] of Object.entries(cells)) data.append(nameOf(row, key), value);
  });
  return `${data}`;
}
