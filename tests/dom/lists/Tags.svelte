<script>
  import { createForm, createList } from 'formwell';
  import { untrack } from 'svelte';

  const props = $props();
  export const api = createForm(untrack(() => props.options));
  export const list = createList(api, 'tags');
  const { form } = api;
  const { rows } = list;
  let collapsed = $state(false);
  export const toggle = () => (collapsed = !collapsed);
</script>

<form use:form>
  {#if !collapsed}
    {#each $rows as row (row.key)}
      <input name={row.name} aria-label="Tag" />
    {/each}
  {/if}
</form>
