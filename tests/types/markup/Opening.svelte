<script lang="ts">
  import { createForm, debounced } from 'formwell';

  interface Props {
    isTaken(address: string, signal: AbortSignal): Promise<boolean>;
    createAccount(values: Record<string, unknown>): Promise<void>;
  }
  const { isTaken, createAccount }: Props = $props();

  const { form, values, errors, field, submitting } = createForm({
    validators: {
      available: debounced(async (value, { signal }) => {
        if (await isTaken(value, signal)) return 'That address already has an account';
      })
    },
    onSubmit: (values) => createAccount(values)
  });
</script>

<form
  use:form
  onforminvalid={({ detail }) => detail.email?.length}
  onformsuccess={({ detail }) => detail}
  onformerror={({ detail }) => detail}
>
  <input name="email" bind:value={$values.email} />
  <input
    name="nick"
    bind:value={() => field('nick').value, (nick) => (field('nick').value = nick)}
  />
  {#if $errors.email}<small>{$errors.email}</small>{/if}
  <button disabled={$submitting}>Sign up {$values.email}</button>
</form>
