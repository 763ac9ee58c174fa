<script>
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';

  const { options } = $props();
  export const api = createForm(untrack(() => options));
  export const view = $state({ version: 0 });
  const { form, values } = api;
</script>

<form use:form>
  {#key view.version}
    <input name="title" />
    <input name="done" type="checkbox" />
    <select name="size"><option>S</option><option>M</option></select>
  {/key}
  {#each $values.rows as row, index (row.id)}
    <input name="rows.{index}.t" />
  {/each}
</form>
