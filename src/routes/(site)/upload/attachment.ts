import { defineForm } from 'formwell';

export const attachment = defineForm({
  // adapter-node takes 512 kB in a post, unless BODY_SIZE_LIMIT says more.
  rules: { caption: 'trim|maxlen:80', file: 'required|file|file-size-mb:0.4' }
});
