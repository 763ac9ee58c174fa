import { defineForm } from 'formwell';

export const profile = defineForm({
  rules: { handle: 'required|trim|minlen:3', age: 'required|integer|min:13' }
});
