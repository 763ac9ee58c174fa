<script lang="ts">
  import { createForm } from 'formwell';
  import { ErrorSummary, FormField } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import type { PageData } from './$types.js';
  import { product } from './product.js';

  let { data, saved }: { data: PageData; saved: boolean } = $props();

  const { form, modified, submitting } = createForm({
    ...product,
    initial: () => data.product.fields,
    plugins: [formAction({ reset: true, confirmLeave: true })]
  });
</script>

<form method="POST" enctype="multipart/form-data" {@attach form}>
  <ErrorSummary />
  <FormField for="name" />
  <FormField for="category" options={{ garden: 'Garden', kitchen: 'Kitchen', office: 'Office' }} />
  <FormField for="price" type="number" />
  <FormField for="notes" type="textarea" />
  <FormField for="listed" label="Listed in the shop" />

  {#if data.product.picture}
    <img src={data.product.picture} alt={data.product.fields.name} width="120" />
  {/if}
  <FormField for="photo" hint="Up to 0.4 MB" />

  <button>{$submitting ? 'Saving…' : 'Save'}</button>
  <p role="status">
    {#if saved && !$modified && !$submitting}Saved.{/if}
  </p>
</form>
