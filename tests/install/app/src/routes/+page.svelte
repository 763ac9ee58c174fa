<script lang="ts">
  import { createForm, debounced } from 'formwell';

  let created = $state('');
  const isTaken = async (email: string, signal: AbortSignal) =>
    !signal.aborted && email === 'taken@example.com';
  const createAccount = (values: object) => (created = JSON.stringify(values));

  const { form, errors, submitting } = createForm({
    validators: {
      available: debounced(async (value, { signal }) => {
        if (await isTaken(value, signal)) return 'That address already has an account';
      })
    },
    onSubmit: (values) => createAccount(values)
  });
</script>

<form use:form>
  <label>Email <input name="email" data-rules="required|email|available" /></label>
  {#if $errors.email}<small>{$errors.email}</small>{/if}
  <label>Password <input name="password" type="password" data-rules="required|minlen:8" /></label>
  {#if $errors.password}<small>{$errors.password}</small>{/if}
  <label>
    Repeat it <input name="confirm" type="password" data-rules="required|match:password" />
  </label>
  {#if $errors.confirm}<small>{$errors.confirm}</small>{/if}
  <button disabled={$submitting}>Sign up</button>
</form>
<output>{created}</output>
