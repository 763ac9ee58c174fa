import { defineForm } from 'formwell';

export const product = defineForm({
  rules: {
    name: 'required|trim|maxlen:60',
    category: 'required|in:garden,kitchen,office',
    price: 'required|number|min:0|step:0.01',
    notes: 'trim|maxlen:500',
    listed: 'boolean',
    // adapter-node takes 512 kB in a post, unless BODY_SIZE_LIMIT says more.
    photo: 'accept:image/png,image/jpeg,image/webp|file-size-mb:0.4'
  },
  messages: { 'photo.accept': 'Photo must be a PNG, JPEG or WebP image' }
});
