<script>
  import { createForm } from 'formwell';
  import { Message } from 'formwell/components';

  const { passesForm } = $props();
  const errors = await Promise.resolve({ a: 'Inner' });
  const api = createForm({ plugins: [(form) => form.setErrors(errors)] });
</script>

{#if passesForm}<Message for="a" of={api} />{:else}<Message for="a" />{/if}
