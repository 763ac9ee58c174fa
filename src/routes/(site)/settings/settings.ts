import { defineForm } from 'formwell';

export const settings = defineForm({
  rules: {
    name: 'required|maxlen:40',
    bio: 'maxlen:200',
    digest: 'required|in:daily,weekly,never',
    listed: 'boolean'
  }
});
