<script lang="ts">
  import { createForm, debounced } from 'formwell';
  import { Message } from 'formwell/components';
  import { createAccount, isTaken } from './api.js';

  const { form, submitting, submitted } = createForm({
    validators: {
      available: debounced(async (value, { signal }) => {
        if (await isTaken(value, signal)) {
          return 'That address already has an account';
        }
      })
    },
    onSubmit: (values) => createAccount(values)
  });
</script>

<form method="post" action="/accounts" {@attach form}>
  <label>
    Email
    <input name="email" type="email" autocomplete="email" data-rules="required|email|available" />
  </label>
  <Message for="email" />

  <label>
    Password
    <input
      name="password"
      type="password"
      autocomplete="new-password"
      data-rules="required|minlen:8"
    />
  </label>
  <Message for="password" />

  <label>
    Repeat it
    <input
      name="confirm"
      type="password"
      autocomplete="new-password"
      data-rules="required|match:password"
      data-label="Repeated password"
    />
  </label>
  <Message for="confirm" />

  <button aria-disabled={$submitting}>Sign up</button>
  <Message for="" />
  <p role="status">
    {#if $submitted}Welcome aboard.{/if}
  </p>
</form>
