<script>
  import { createForm, createList } from 'formwell';

  const { leave = 0 } = $props();
  export const api = createForm({
    initial: { guests: [{ name: 'a' }, { name: 'b' }, { name: 'c' }] },
    rules: { 'guests.*.diet': 'maxlen:20', 'guests.*.name': 'required' }
  });
  export const list = createList(api, 'guests');
  const { form } = api;
  const { rows } = list;
  const linger = () => ({ duration: leave });
</script>

{#snippet cells({ name, index })}
  <input name="{name}.name" aria-label="Name" />
  <input name="{name}.diet" aria-label="Diet" />
  <input name="{name}.photo" type="file" aria-label="Photo" />
  <button
    type="button"
    aria-label="Up"
    disabled={!index}
    onclick={() => list.move(index, index - 1)}
  >
    ↑
  </button>
  <button type="button" aria-label="Down" onclick={() => list.move(index, index + 1)}>↓</button>
  <button type="button" aria-label="Remove" onclick={() => list.remove(index)}>×</button>
{/snippet}

<form use:form>
  <input name="title" aria-label="Title" />
  {#if leave}
    {#each $rows as row (row.key)}
      <fieldset out:linger>{@render cells(row)}</fieldset>
    {/each}
  {:else}
    <div>
      {#each $rows as row (row.key)}
        <fieldset>{@render cells(row)}</fieldset>
      {/each}
    </div>
  {/if}
  <button type="button" aria-label="Add" onclick={() => list.append({ name: '' })}>+</button>
  <button>Save</button>
</form>
