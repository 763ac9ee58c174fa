<!-- One list of rows, drawn in each of the ways that people write lists. -->
<script>
  import { createForm, createList } from 'formwell';
  import { untrack } from 'svelte';
  import Cells from './Cells.svelte';

  const props = $props();
  const { way, options } = untrack(() => props);

  export const api = createForm(options);
  const { form, values } = api;
  const managed = way.includes('createList') ? createList(api, 'rows') : undefined;
  const rows = managed?.rows;
  let own = $state(structuredClone($values.rows ?? []));

  function edit(change) {
    if (way.includes('$state')) return void change(own);
    const copy = [...$values.rows];
    change(copy);
    $values.rows = copy;
  }

  export const list = managed ?? {
    append: (row) => edit((all) => all.push(row)),
    insert: (index, row) => edit((all) => all.splice(index, 0, row)),
    remove: (index) => edit((all) => all.splice(index, 1)),
    move: (from, to) => edit((all) => all.splice(to, 0, ...all.splice(from, 1)))
  };
</script>

<form use:form>
  {#if way === 'createList'}
    {#each $rows as row (row.key)}
      <fieldset><Cells name={row.name} /></fieldset>
    {/each}
  {:else if way === 'createList, unkeyed'}
    <!-- eslint-disable-next-line svelte/require-each-key -->
    {#each $rows as row}
      <fieldset><Cells name={row.name} /></fieldset>
    {/each}
  {:else if way === 'a list keyed over $state'}
    {#each own as row, index (row.id)}
      <fieldset><Cells name="rows.{index}" /></fieldset>
    {/each}
  {:else if way === 'a list keyed over $values'}
    {#each $values.rows as row, index (row.id)}
      <fieldset><Cells name="rows[{index}]" /></fieldset>
    {/each}
  {:else if way === 'an unkeyed list over $values'}
    {#each $values.rows.keys() as index (index)}
      <fieldset><Cells name="rows.{index}" /></fieldset>
    {/each}
  {:else if way === 'an unkeyed list bound to $state'}
    {#each own as row, index (index)}
      <fieldset>
        <input name="rows.{index}.id" type="hidden" value={row.id} />
        <input name="rows.{index}.item" aria-label="Item" bind:value={row.item} />
        <input name="rows.{index}.qty" type="number" aria-label="Quantity" bind:value={row.qty} />
      </fieldset>
    {/each}
  {/if}
  <button>Save</button>
</form>
