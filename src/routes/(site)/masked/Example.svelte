<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField } from 'formwell/components';
  import { maska } from 'maska/svelte';

  const { form, result } = createForm({
    rules: { voucher: ['required', /^\d{4}-\d{4}$/] },
    messages: { 'voucher.pattern': 'A voucher has eight digits' },
    onSubmit: ({ voucher }) => `Redeemed ${voucher}.`
  });
</script>

<form method="post" {@attach form}>
  <FormField for="voucher" hint="Eight digits, as in 1234-5678">
    {#snippet children({ props })}
      <input {...props} inputmode="numeric" use:maska={{ mask: '####-####' }} />
    {/snippet}
  </FormField>
  <button>Redeem</button>
  <p role="status">{$result}</p>
</form>
