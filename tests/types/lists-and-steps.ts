import { createForm, createList, createSteps } from 'formwell';
import { exact } from './exact.js';

const order = createForm({
  initial: { email: '', rows: [{ qty: 1, tags: ['a'] }] }
});
const list = createList(order, 'rows');
const [row] = list.rows.current;

// A row's name leads on to typed fields.
exact(row.name).is<`rows.${number}`>();
exact(order.errors.current[`${row.name}.qty`]).is<string | undefined>();
list.append({ qty: null });
createList(order, `${row.name}.tags`).append('b');
createSteps(order, [['email'], ['rows.*.qty'], []]);

// refused: '"rowz"' is not assignable
createList(order, 'rowz');
// refused: 'quantity' does not exist
list.append({ quantity: 1 });
// refused: is not assignable
createList(order, `${row.name}.tags`).append({});
// refused: '"emial"' is not assignable
createSteps(order, [['emial']]);

// With no types, any name and any row will do.
const loose = createForm();
createList(loose, 'anything').append({ at: 'all' });
createSteps(loose, [['a'], ['b']]);
