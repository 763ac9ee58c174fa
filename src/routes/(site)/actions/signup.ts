import { defineForm } from 'formwell';

// The page and the action both import this.
export const signup = defineForm({
  rules: {
    email: 'required|email',
    age: 'required|integer|min:18',
    plan: 'required|in:free,team',
    password: 'required|minlen:8',
    terms: 'boolean|required'
  },
  messages: {
    'plan.required': 'Choose a plan',
    'terms.required': 'Accept the terms to sign up'
  }
});
