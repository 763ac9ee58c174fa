import { debounced, post } from '/formwell/element.js';

const signup = document.querySelector('#signup');
signup.options = {
  validators: { available: debounced((name) => name !== 'taken' || 'That name is <b>taken</b>') },
  onSubmit: post()
};
signup.addEventListener('formsuccess', () => {
  signup.querySelector('[role=status]').textContent = 'Welcome';
});
