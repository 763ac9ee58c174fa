<!-- Rows that svelte-dnd-action reorders. -->
<script>
  import { createForm, createList } from 'formwell';
  import { untrack } from 'svelte';
  import { dndzone } from 'svelte-dnd-action';

  const props = $props();
  const { options, over } = untrack(() => props);
  export const api = createForm(options);
  const { form, values } = api;
  const list = over === 'createList' ? createList(api, 'rows') : undefined;

  let items = $derived(list?.rows.current.map((row) => ({ ...row, id: row.key })));

  function drop({ detail }) {
    items = detail.items;
    const to = items.findIndex(({ id }) => id === detail.info.id);
    list.move(items[to].index, to);
  }

  const reorder = ({ detail }) => ($values.rows = detail.items);
</script>

{#snippet cells(name)}
  <input name="{name}.item" aria-label="Item" />
  <input name="{name}.gift" aria-label="Gift" type="checkbox" />
{/snippet}

<form use:form>
  {#if list}
    <ul
      use:dndzone={{ items }}
      onconsider={({ detail }) => (items = detail.items)}
      onfinalize={drop}
    >
      {#each items as { id, name } (id)}
        <li>{@render cells(name)}</li>
      {/each}
    </ul>
  {:else}
    <ul use:dndzone={{ items: $values.rows }} onconsider={reorder} onfinalize={reorder}>
      {#each $values.rows as { id }, index (id)}
        <li>{@render cells(`rows.${index}`)}</li>
      {/each}
    </ul>
  {/if}
</form>

<style>
  li {
    height: 50px;
  }
</style>
