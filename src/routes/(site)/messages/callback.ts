import { defineForm } from 'formwell';

export const callback = defineForm({
  rules: {
    name: 'required',
    email: 'required|email',
    time: 'required|in:morning,afternoon'
  },
  messages: { 'time.required': 'Choose a time for the call' }
});
