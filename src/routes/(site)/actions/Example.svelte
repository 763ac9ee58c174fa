<script lang="ts">
  import { createForm, inputProps } from 'formwell';
  import { ErrorSummary, Message } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import { signup } from './signup.js';

  const account = createForm({ ...signup, plugins: [formAction()] });
  const { form, submitting } = account;
</script>

<form method="POST" use:form>
  <ErrorSummary />

  <label>
    Email
    <input {...inputProps(account, 'email')} autocomplete="email" />
  </label>
  <Message for="email" />

  <label>Age <input {...inputProps(account, 'age', { type: 'number' })} /></label>
  <Message for="age" />

  <fieldset>
    <legend>Plan</legend>
    <label>
      <input {...inputProps(account, 'plan', { type: 'radio', value: 'free' })} /> Free
    </label>
    <label>
      <input {...inputProps(account, 'plan', { type: 'radio', value: 'team' })} /> Team
    </label>
    <Message for="plan" />
  </fieldset>

  <label>
    Password
    <input {...inputProps(account, 'password', { type: 'password' })} autocomplete="new-password" />
  </label>
  <Message for="password" />

  <label><input {...inputProps(account, 'terms')} /> I accept the terms</label>
  <Message for="terms" />

  <button disabled={$submitting}>Sign up</button>
</form>
