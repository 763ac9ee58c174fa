<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField } from 'formwell/components';
  import { z } from 'zod';

  let isPro = $state(false);
  const most = $derived(isPro ? 50 : 5);
  const schema = $derived(z.object({ seats: z.int().max(most, `This plan has ${most} seats`) }));

  const { form, validate, result } = createForm({
    rules: { seats: 'required|integer|min:1' },
    validate(values) {
      const { error } = schema.safeParse(values);
      return error && z.flattenError(error).fieldErrors;
    },
    onSubmit: ({ seats }) => `Seats: ${seats}`
  });

  // Reading the schema makes this run whenever it changes.
  $effect(() => {
    if (schema) validate([]);
  });
</script>

<p><label><input type="checkbox" bind:checked={isPro} /> Pro plan</label></p>
<form method="post" {@attach form}>
  <FormField for="seats" />
  <button>Save</button>
  <p role="status">{$result}</p>
</form>
