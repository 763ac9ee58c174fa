<script lang="ts">
  import { createForm } from 'formwell';
  import { ErrorSummary, FormField } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import { signup } from './signup.js';

  const { form, submitting } = createForm({ ...signup, plugins: [formAction()] });
</script>

<form method="POST" {@attach form}>
  <ErrorSummary />
  <FormField for="email" autocomplete="email" />
  <FormField for="age" type="number" />
  <FormField for="plan" type="radio" options={{ free: 'Free', team: 'Team' }} />
  <FormField for="password" autocomplete="new-password" />
  <FormField for="terms" label="I accept the terms" />
  <button aria-disabled={$submitting}>Sign up</button>
</form>
