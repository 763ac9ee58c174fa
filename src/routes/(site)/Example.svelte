<script lang="ts">
  import { createForm, debounced } from 'formwell';
  import { createAccount, isTaken } from './api.js';

  const { form, errors, formError, submitting, submitted } = createForm({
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

<form method="post" action="/accounts" use:form>
  <label>
    Email
    <input name="email" type="email" autocomplete="email" data-rules="required|email|available" />
  </label>
  {#if $errors.email}<small role="alert">{$errors.email}</small>{/if}

  <label>
    Password
    <input
      name="password"
      type="password"
      autocomplete="new-password"
      data-rules="required|minlen:8"
    />
  </label>
  {#if $errors.password}<small role="alert">{$errors.password}</small>{/if}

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
  {#if $errors.confirm}<small role="alert">{$errors.confirm}</small>{/if}

  <button disabled={$submitting}>Sign up</button>
  {#if $formError}<p role="alert">{$formError}</p>{/if}
  <p role="status">
    {#if $submitted}Welcome aboard.{/if}
  </p>
</form>
