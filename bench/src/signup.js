// Entry of the page that is weighed.
import { mount } from 'svelte';
import Signup from '$contender';

mount(Signup, {
  target: document.body,
  props: { onsubmit: (values) => (window.submitted = values) }
});
