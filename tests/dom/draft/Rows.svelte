<script lang="ts">
  import { createForm, createList } from 'formwell';

  const { options, columns = ['item', 'qty'], limit = Infinity, masked = () => false } = $props();
  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  export const list = createList(api, 'rows');
  const { form } = api;
  const { rows } = list;
</script>

<form use:form>
  <input name="title" />
  {#each $rows.slice(0, limit) as row (row.key)}
    {#each columns as column (column)}
      <input name="{row.name}.{column}" type={masked(column, row) ? 'password' : 'text'} />
    {/each}
  {/each}
</form>
