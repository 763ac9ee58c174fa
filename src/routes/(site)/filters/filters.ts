import { defineForm } from 'formwell';

export const filters = defineForm({
  rules: { q: 'trim', rooms: 'list', max: 'number|min:0', inStock: 'boolean' }
});
