<script lang="ts">
  import { check, createForm, defineForm } from 'formwell';

  const order = defineForm({ rules: { terms: 'boolean', 'rows.*.qty': 'required|integer' } });
  const { form, values, errors, field } = createForm({ ...order, initial: { rows: [{}] } });
  const terms = field('terms');
</script>

<form {@attach form} onforminvalid={({ detail }) => detail.terms?.length}>
  <input type="checkbox" name="terms" bind:checked={$values.terms} use:check={'required'} />
  <input type="checkbox" bind:checked={terms.value} />
  <input type="checkbox" bind:checked={$terms.value} />
  {#each $values.rows as row, index (index)}
    <input name="rows.{index}.qty" bind:value={row.qty} />
    {$errors[`rows.${index}.qty`]}
  {/each}
</form>
