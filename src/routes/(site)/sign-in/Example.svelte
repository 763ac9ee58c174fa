<script lang="ts">
  import { createForm, post } from 'formwell';
  import { FormField, Message } from 'formwell/components';
  import { credentials } from './credentials.js';

  const { form, submitting, result } = createForm({
    ...credentials,
    onSubmit: post({ json: true })
  });
</script>

<form method="post" action="/sign-in/session" {@attach form}>
  <FormField for="email" label="Email" autocomplete="username" />
  <FormField for="password" label="Password" autocomplete="current-password" />
  <FormField for="remember" label="Keep me signed in" />
  <Message for="" />
  <button aria-disabled={$submitting}>Sign in</button>
  <p role="status">{$result ? 'You are signed in.' : ''}</p>
</form>
