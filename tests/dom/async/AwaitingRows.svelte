<script>
  import { createForm, createList } from 'formwell';
  import { untrack } from 'svelte';

  const { options, keyed, count } = $props();
  export const api = createForm(untrack(() => options));
  export const list = createList(api, 'rows');
  const { form } = api;
  const { rows } = list;
</script>

<form use:form>
  {#each $rows as row, index (keyed ? row.key : index)}
    <input name="{row.name}.t" />
  {/each}
  <svelte:boundary>
    <output>{await count($rows.map(({ key }) => key))}</output>
    {#snippet pending()}{/snippet}
  </svelte:boundary>
</form>
