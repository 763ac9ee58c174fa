import { defineForm } from 'formwell';

export const credentials = defineForm({
  rules: { email: 'required|trim|email', password: 'required', remember: 'boolean' }
});
